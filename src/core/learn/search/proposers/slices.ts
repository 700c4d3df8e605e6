import { countCharacters } from '../../../text/graphemes';
import { precedesWord } from '../../../text/kinds';
import type { Form } from '../../language';
import { applyForms } from '../../meaning/forms';
import { sliceDoubt } from '../../ranking/slices';
import { cutDoubtFor } from '../../ranking/wholes';
import type { Scope } from '../scopes';
import { agreeing, recasingsFor, type Proposer } from '../proposal';

/** So few characters from the middle of a longer text agree by chance. */
const SHORT = { slice: 2, text: 12 };
const LONGEST_TRIED = 4;
const SOURCES_TRIED = 12;
const DIGITS_ONLY: Form = { kind: 'each', pattern: { kind: 'digits' }, forms: [], separator: '', isReversed: false };

/** Some characters of a part, by their count from either end. The line's digits alone count as a part. */
export const slices: Proposer = (problem, parts) => {
  const { casing, examples, samples } = problem;
  const cutDoubt = cutDoubtFor(problem);
  const [line] = parts.scopes;
  const bases: { scope: Scope; text: string; before: Form[] }[] = parts.scopes
    .filter(({ text }) => text.length > 1)
    .map((scope) => ({ scope, text: scope.text, before: [] }));
  const digits = applyForms([DIGITS_ONLY], line?.text, casing);
  if (line && digits) bases.push({ scope: line, text: digits, before: [DIGITS_ONLY] });
  const width = examples[0]?.line.text.length;
  const isFixedWidth = samples.length > 1 && samples.every((sample) => sample.line.text.length === width);

  return function* (wanted) {
    for (const { scope, text, before } of bases) {
      const isToken = before.length > 0 || scope === line || !/\s/.test(text);
      for (const { start, end } of stretchesOf(text, wanted.rest, isToken)) {
        const doubt =
          sliceDoubt(text, start, end) * (isFixedWidth ? 0.4 : 1) +
          cutDoubt({ start: scope.start + start, end: scope.start + end });
        for (const slice of slicesOf(text, start, end)) {
          const forms = [...before, slice];
          for (const source of parts.sources(scope).slice(0, SOURCES_TRIED)) {
            const texts = source.texts.map((each) => applyForms(forms, each, casing) ?? '\n');
            for (const recasing of recasingsFor(texts, wanted)) yield { source, forms: [...forms, ...recasing], doubt };
          }
        }
      }
    }
  };
};

function* stretchesOf(text: string, wanted: string, triesMiddle: boolean): Iterable<{ start: number; end: number }> {
  for (let start = 0; start < (triesMiddle ? text.length : 2); start++) {
    const longest = agreeing(text, start, wanted);
    for (let length = longest; length > 0; length = Math.min(length - 1, LONGEST_TRIED)) {
      const isInside = start > 0 && start + length < text.length;
      if (length === text.length || (length <= SHORT.slice && !precedesWord(text, start))) continue;
      if (isInside && length <= SHORT.slice && text.length > SHORT.text * length) continue;
      yield { start, end: start + length };
    }
  }
}

/** Each end may be counted from the start or from the end. */
function* slicesOf(text: string, start: number, end: number): Iterable<Form> {
  const [skipped, taken] = [countCharacters(text.slice(0, start)), countCharacters(text.slice(0, end))];
  const total = countCharacters(text);
  if (end < text.length) yield { kind: 'characters', first: skipped + 1, last: taken };
  yield { kind: 'characters', first: skipped + 1, last: taken - total - 1 };
  if (start > 0) yield { kind: 'characters', first: skipped - total, last: taken - total - 1 };
}
