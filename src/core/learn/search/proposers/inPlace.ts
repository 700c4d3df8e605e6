import type { Form, Pattern } from '../../language';
import { findMatches } from '../../meaning/patterns';
import { RECASINGS, type Proposer } from '../proposal';
import { applyForms } from '../../meaning/forms';
import { wideSources } from './wideSources';
import { formatsOf, writtenNumbers } from './writtenNumbers';

const ITEMS: readonly Pattern['kind'][] = ['name', 'number', 'digits', 'field', 'inside'];
const MAX_AFFIX = 20;

/** A part in which every name or number is restyled, reformatted or wrapped, and the rest is kept. */
export const inPlace: Proposer = (problem, parts) => {
  const { casing, patterns, steps } = problem;
  const styles = steps.filter(({ isStyle }) => isStyle).map((step): Form[] => [{ kind: 'step', step }]);
  const lists = wideSources(problem, parts).flatMap((source) =>
    patterns
      .filter(({ kind }) => ITEMS.includes(kind))
      .flatMap((pattern) => {
        const [text = ''] = source.texts;
        const [first, second] = findMatches(text, pattern);
        if (!first || !second) return [];
        const [lead, item, gap] = [
          text.slice(0, first.start),
          text.slice(first.start, first.end),
          text.slice(first.end, second.start),
        ];
        const choices = [...RECASINGS, ...(pattern.kind === 'name' ? styles : [])].map((forms) => ({
          forms,
          result: applyForms(forms, item, casing) ?? item,
        }));
        return {
          source,
          pattern,
          lead,
          gap,
          choices: choices.filter(({ forms, result }) => forms.length === 0 || result !== item),
        };
      }),
  );

  return function* ({ rest, isAtSeam }) {
    for (const { source, pattern, lead, gap, choices } of isAtSeam ? [] : lists) {
      if (!rest.startsWith(lead)) continue;
      const wanted = rest.slice(lead.length);
      for (const { forms, result } of [
        ...choices,
        ...(['number', 'digits'].includes(pattern.kind) ? reformats(wanted) : []),
      ]) {
        const start = wanted.indexOf(result);
        const end = wanted.indexOf(gap, start + result.length);
        if (start < 0 || end < 0 || end - result.length > MAX_AFFIX) continue;
        const [before, after] = [wanted.slice(0, start), wanted.slice(start + result.length, end)];
        if (forms.length > 0 || before + after !== '')
          yield { source, forms: [{ kind: 'inPlace', pattern, forms, before, after }] };
      }
    }
  };
};

/** The formats of the number that a text opens with, and of its digits alone. */
function reformats(wanted: string): { forms: Form[]; result: string }[] {
  return [wanted, /^\d+/.exec(wanted)?.[0] ?? '']
    .flatMap((text) => writtenNumbers(text).slice(0, 1))
    .flatMap((written) =>
      formatsOf([written]).map((format) => ({
        forms: [
          { kind: 'number', readsComma: false, power: 0, shifts: [{ units: 0n, places: 0 }], separator: '', ...format },
        ],
        result: written.text,
      })),
    );
}
