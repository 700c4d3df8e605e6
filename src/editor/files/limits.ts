import { TextwrightError } from '../../core/error';
import { groupDigits } from '../../core/text/wording';

const MB = 1024 * 1024;
const MAX_FILES = 50_000;
const MAX_TOTAL_MB = 500;
/** VS Code holds each changed file in memory until it is saved. */
const MAX_CHANGED = 5000;
const ADVICE = 'Choose fewer files.';

/** A larger file is skipped. */
export const MAX_FILE_MB = 10;

export function isOversized(size: number): boolean {
  return size > MAX_FILE_MB * MB;
}

export function checkFileCount(files: number): void {
  if (files > MAX_FILES) throw new TextwrightError(`One run takes at most ${groupDigits(MAX_FILES)} files. ${ADVICE}`);
}

export function checkTotalSize(bytes: number): void {
  if (bytes > MAX_TOTAL_MB * MB)
    throw new TextwrightError(`One run takes at most ${MAX_TOTAL_MB} MB of files. ${ADVICE}`);
}

export function checkChangedCount(files: number): void {
  if (files > MAX_CHANGED)
    throw new TextwrightError(
      `One run changes at most ${groupDigits(MAX_CHANGED)} files, so nothing was changed. ${ADVICE}`,
    );
}
