import type { Span } from '../../text/matching';

const SPACED_HYPHEN = / - /g;
const OTHER_OPERATOR = /[=+*<>^]|&&|\|\|| [/%&|] |\w[([]/;
/** `maxLen - 1` and `total - max_len`: no phrase has such a word. */
const BESIDE_A_NAME = /\b[a-z][a-z\d]*[A-Z_]\w* - (?:\d+\b|[a-z])|\b[a-z]\w* - [a-z][a-z\d]*[A-Z_]/;

/**
 * The spaced hyphens of a text that are a minus, and so no break between words. Another operator on their line shows
 * that or, `byNames`, a name from code beside them.
 */
export function* minusSignsIn(text: string, byNames: boolean): Iterable<Span> {
  for (let at = text.indexOf(' - '); at >= 0;) {
    const start = text.lastIndexOf('\n', at) + 1;
    const lineBreak = text.indexOf('\n', at);
    const line = text.slice(start, lineBreak < 0 ? undefined : lineBreak);
    if (OTHER_OPERATOR.test(line) || (byNames && line.length < 1000 && BESIDE_A_NAME.test(line)))
      for (const { index } of line.matchAll(SPACED_HYPHEN)) yield { start: start + index, end: start + index + 3 };
    at = text.indexOf(' - ', start + line.length);
  }
}
