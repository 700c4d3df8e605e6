import type { Form, Pattern } from '../../language';
import { applyForms } from '../../meaning/forms';
import { findMatches } from '../../meaning/patterns';
import { agreeing, RECASINGS, type Proposer } from '../proposal';
import { wideSources } from './wideSources';

const MAX_SEPARATOR = 30;
/** Two things are seldom a list. */
const TWO_ITEMS = 0.8;
const INITIAL: Form = { kind: 'characters', first: 1, last: 1 };
const ITEM_FORMS = [...RECASINGS, ...RECASINGS.slice(0, 3).map((forms) => [INITIAL, ...forms])];
const NOT_ITEMS: readonly Pattern['kind'][] = ['text', 'wholeWord', 'spaces', 'separators', 'middleWord', 'title'];

/** Every match of a pattern in a part, with the same text between them. */
export const loops: Proposer = (problem, parts) => {
  const patterns = problem.patterns.filter(({ kind }) => !NOT_ITEMS.includes(kind));
  const lists = wideSources(problem, parts).flatMap((source) =>
    patterns.flatMap((pattern) => {
      // The example with the most items shows the most.
      const found = source.texts.map((text) =>
        findMatches(text, pattern).map(({ start, end }) => text.slice(start, end)),
      );
      const items = found.reduce((most, each) => (each.length > most.length ? each : most));
      if (items.length < 2) return [];
      const list = { source, pattern, example: found.indexOf(items), doubt: items.length === 2 ? TWO_ITEMS : 0 };
      return [
        { ...list, isReversed: false, opening: items.slice(0, 2) },
        { ...list, isReversed: true, opening: items.slice(-2).reverse() },
      ];
    }),
  );

  return function* ({ rests, isAtSeam }) {
    for (const { source, pattern, example, isReversed, opening, doubt } of isAtSeam ? [] : lists) {
      const rest = rests[example] ?? '';
      if (agreeing(opening[0] ?? '', 0, rest) === 0) continue;
      const seen = new Set<string>();
      for (const forms of ITEM_FORMS) {
        const first = applyForms(forms, opening[0], problem.casing) ?? '\n';
        if (!rest.startsWith(first)) continue;
        const second = applyForms(forms, opening[1], problem.casing) ?? '\n';
        const gap = rest.indexOf(second, first.length) - first.length;
        if (gap < 0 || gap > MAX_SEPARATOR) continue;
        const separator = rest.slice(first.length, first.length + gap);
        const form: Form = { kind: 'each', pattern, forms, separator, isReversed };
        const results = source.texts.map((text) => applyForms([form], text, problem.casing)).join('\n');
        if (!seen.has(results) && results !== source.texts.join('\n')) yield { source, forms: [form], doubt };
        seen.add(results);
      }
    }
  };
};
