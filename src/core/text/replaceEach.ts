import { TextBuilder } from './builder';

const CHUNK = /[^]{1,8192}[\udc00-\udfff]*/g;

/**
 * `String.replace` for a global regex that matches no empty text. The engine's own gathers every match before it
 * calls back; this holds one at a time and stops at the output limit.
 */
export function replaceEach(text: string, regex: RegExp, replace: (match: RegExpExecArray) => string): string {
  const result = new TextBuilder();
  let copied = 0;
  for (;;) {
    regex.lastIndex = copied;
    const match = regex.exec(text);
    if (!match) return result.add(text.slice(copied)).toString();
    result.add(text.slice(copied, match.index)).add(replace(match));
    copied = match.index + match[0].length;
  }
}

/** Rewrites a text some thousands of code points at a time, so that the output limit is met before memory is spent. */
export function replaceInChunks(text: string, rewrite: (chunk: string) => string): string {
  return replaceEach(text, CHUNK, ([chunk]) => rewrite(chunk));
}
