// Numbers and dates are wholes. Where they differ in shape from line to line, what is cut out of one by its marks or by
// counting mostly fits by chance, and reading it for its value does better.

import type { Span } from '../../text/matching';
import type { Problem } from '../problem';

const CUT = 1.2;

/** Makes a measure of what speaks against copying just this stretch of the first example's line. */
export function cutDoubtFor({ examples, samples, patterns }: Problem): (span: Span) => number {
  const lines = [...examples, ...samples].map(({ line }) => line);
  const wholes = patterns
    .filter(({ kind }) => kind === 'number' || kind === 'date' || kind === 'time')
    .flatMap((pattern) => {
      const [whole, another] = lines[0]?.matches(pattern) ?? [];
      const found = lines.map((line) => line.part({ kind: 'match', match: { pattern, index: 1 } }));
      const isUsual = found.filter(Boolean).length > 0.7 * lines.length;
      const layouts = new Set(found.map((text) => text?.replace(/\d/g, '9').replace(/[a-z]+/gi, 'a')));
      return whole && !another && isUsual && layouts.size > 2 ? whole : [];
    });
  const cuts = ({ start, end }: Span, at: number) => at > start && at < end;
  return ({ start, end }) => (wholes.some((whole) => cuts(whole, start) || cuts(whole, end)) ? CUT : 0);
}
