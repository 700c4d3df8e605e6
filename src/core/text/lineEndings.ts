import { TextBuilder } from './builder';

export type LineEnding = '\n' | '\r\n';

const CR_OF_CRLF = /\r(?=\n)/g;
const BARE_LF = /(?<!\r)\n/;

/** The ending of the text's first line; LF if it has only one. */
export function lineEndingOf(text: string): LineEnding {
  return text[text.indexOf('\n') - 1] === '\r' ? '\r\n' : '\n';
}

export function toLf(text: string): string {
  return text.includes('\r') ? text.replace(CR_OF_CRLF, '') : text;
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
  const hasCrlf = original.includes('\r\n');
  if (!hasCrlf && (fallback === '\n' || original.includes('\n'))) return result;
  if (hasCrlf && BARE_LF.test(original) && countLineBreaks(result) === countLineBreaks(original)) {
    let at = -1;
    return withEndings(result, () => (original[(at = original.indexOf('\n', at + 1)) - 1] === '\r' ? '\r\n' : '\n'));
  }
  const ending = hasCrlf ? lineEndingOf(original) : fallback;
  return withEndings(result, () => ending);
}

function withEndings(lfText: string, nextEnding: () => LineEnding): string {
  const result = new TextBuilder();
  let copied = 0;
  for (let end; (end = lfText.indexOf('\n', copied)) >= 0; copied = end + 1) {
    result.add(lfText.slice(copied, end) + nextEnding());
  }
  return result.add(lfText.slice(copied)).toString();
}
