import { COMMENT } from '../../comments/body';
import type { ProseBlock } from '../blocks';
import type { LineRules } from '../lineRules';
import { unmarkedProse } from './indented';

const TRAILER =
  /^(?:[A-Z][a-z]*(?:-[A-Za-z]+)+|Fixes|Closes|Refs|Resolves|Link|Cc|Bug|BREAKING CHANGE): |^(?:Fixes|Closes|Resolves) #\d+$/;

const COMMIT: LineRules = {
  ...COMMENT,
  kind: 'paragraph',
  // Git drops a line that starts with `#`.
  canStartLine: (word) => !word.startsWith('#') && COMMENT.canStartLine(word),
  roleOf(line, surroundings) {
    if (/^# -+ >8 -+$|^diff --git /.test(line)) return { stays: true, sample: () => true };
    return line.startsWith('#') || TRAILER.test(line) ? { stays: true } : COMMENT.roleOf(line, surroundings);
  },
};

export function commitProse(text: string): ProseBlock[] {
  const subjectEnd = `${text}\n`.indexOf('\n');
  const subject = unmarkedProse(COMMIT, text.slice(0, subjectEnd));
  const headings = subject.map((block): ProseBlock => ({ ...block, kind: 'heading', prefix: undefined }));
  return [...headings, ...unmarkedProse(COMMIT, text, subjectEnd)];
}
