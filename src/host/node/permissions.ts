import { stat } from 'node:fs/promises';

const OWNER_MAY_WRITE = 0o200;

/** Whether a local file is marked read-only, which VS Code's file system keeps from extensions. */
export async function isMarkedReadOnly(path: string): Promise<boolean> {
  return ((await stat(path)).mode & OWNER_MAY_WRITE) === 0;
}
