import { splitCharacters } from '../../text/graphemes';
import { ALPHANUMERIC, kindAt } from '../../text/kinds';
import { lazyRegex } from '../../text/regex';
import type { Marked, Pattern } from '../language';
import type { Line } from '../meaning/line';
import { findMatches, TOKEN_KINDS } from '../meaning/patterns';
import { findPersonalNames } from '../meaning/people';

const PAIRS = ['()', '[]', '{}', '<>', '""', "''", '``', '“”'];
const MAX_MARKS = 30;
const MAX_WORDS = 40;
const run = lazyRegex(String.raw`[\p{L}\p{M}]+|\p{N}+|[^\p{L}\p{M}\p{N}]+`, 'gu');

/**
 * The patterns worth trying on these lines: the tokens that one of them has, and those made from their own marks and
 * words. A word is a landmark only if another line has it too, or there is no other line to ask.
 */
export function patternsOf(examples: readonly Line[], others: readonly string[]): Pattern[] {
  const lines = [...examples.map(({ text }) => text), ...others];
  const recurs = (text: string) => lines.length === 1 || lines.filter((line) => line.includes(text)).length > 1;
  const recursInside = (word: string) =>
    lines.some((line) => line.includes(word) && findMatches(line, { kind: 'wholeWord', text: word }).length === 0);
  const [marks, gaps, words, labels, lengths] = [newSet(), newSet(), newSet(), newSet(), newSet()];
  for (const { text } of examples) {
    const runs = text.match(run()) ?? [];
    runs.forEach((each, index) => {
      if (!(kindAt(each, 0) & ALPHANUMERIC)) {
        for (const mark of each) marks.add(mark);
        if (each.length > 1 && each.length < 8) gaps.add(each);
        if (each.trim().length > 1 && each.length < 8) gaps.add(each.trim());
        return;
      }
      if (/^\d/.test(each)) lengths.add(String(each.length));
      if (!recurs(each)) return;
      words.add(each);
      const [before = '', after = ''] = [runs[index - 1], runs[index + 1]];
      // A value may open with a mark of its own, as in `href="#top"`.
      const shorter = each + splitCharacters(after).slice(0, -1).join('');
      for (const label of [each + after, shorter, before + each])
        if (label !== each && recurs(label)) labels.add(label);
    });
  }
  const signs = [...marks].filter((mark) => mark !== ' ').slice(0, MAX_MARKS);
  const pairs = PAIRS.filter((pair) => marks.has(pair.charAt(0)));
  const delimiters = [...signs, ...[...gaps].filter((gap) => gap.trim() !== '').slice(0, MAX_MARKS)];
  const patterns = [
    ...TOKEN_KINDS.filter((kind) => kind !== 'personalName' || hasTitles(lines)).map((kind) => ({ kind })),
    ...marked('field', delimiters),
    ...marked('inside', pairs),
    ...marked('enclosed', pairs),
    ...marked('text', [
      ' ',
      ...delimiters,
      ...[...words].filter((word) => /^\D{3}/.test(word) && recursInside(word)),
      ...[...labels].slice(0, 2 * MAX_WORDS),
    ]),
    ...marked('wholeWord', [...words].slice(0, MAX_WORDS)),
    ...marked('wordWith', signs),
    ...marked('digitsOfLength', [...lengths]),
  ];
  return patterns.filter((pattern) => examples.some((line) => line.matches(pattern).length > 0));
}

/** Without a title or a suffix in sight, the words of a name are just words. */
function hasTitles(lines: readonly string[]): boolean {
  const titled = lines.filter(
    (line) => !/\d/.test(line) && findPersonalNames(line).length < (line.match(/[^\s,;]+/g)?.length ?? 0),
  );
  return titled.length > lines.length / 50;
}

function newSet(): Set<string> {
  return new Set();
}

function marked(kind: Marked, texts: readonly string[]): Pattern[] {
  return texts.map((text) => ({ kind, text }));
}
