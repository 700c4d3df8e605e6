import { TextBuilder } from './builder';

export type LineEnding = '\n' | '\r\n';

const BARE_LF = /(?<!\r)\n/;

/** The ending of the text's first line; LF if it has only one. */
export function lineEndingOf(text: string): LineEnding {
  return text[text.indexOf('\n') - 1] === '\r' ? '\r\n' : '\n';
}

export function toLf(text: string): string {
  return text.includes('\r') ? text.replaceAll('\r\n', '\n') : text;
}

export function withoutFinalBreak(lfText: string): string {
  return lfText.endsWith('\n') ? lfText.slice(0, -1) : lfText;
}

export function countLineBreaks(text: string): number {
  let breaks = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) breaks++;
  return breaks;
}

/**
 * Gives an LF result the line endings of the text that it was made from, or `fallback` if that had a single line.
 * Mixed endings are put back one by one where the number of lines is the same.
 */
export function restoreLineEndings(result: string, original: string, fallback: LineEnding): string {
  if (!original.includes('\r\n')) {
    return fallback === '\n' || original.includes('\n') ? result : result.replaceAll('\n', fallback);
  }
  if (!BARE_LF.test(original) || countLineBreaks(result) !== countLineBreaks(original)) {
    return result.replaceAll('\n', lineEndingOf(original));
  }
  const restored = new TextBuilder();
  let copied = 0;
  for (let at = original.indexOf('\n'); at >= 0; at = original.indexOf('\n', at + 1)) {
    const end = result.indexOf('\n', copied);
    restored.add(result.slice(copied, end)).add(original[at - 1] === '\r' ? '\r\n' : '\n');
    copied = end + 1;
  }
  return restored.add(result.slice(copied)).toString();
}
