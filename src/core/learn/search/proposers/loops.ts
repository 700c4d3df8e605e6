import type { Form, Pattern } from '../../language';
import { applyForms } from '../../meaning/forms';
import { findMatches } from '../../meaning/patterns';
import { agreeing, RECASINGS, type Proposer } from '../proposal';
import { wideSources } from './wideSources';

const MAX_SEPARATOR = 30;
const INITIAL: Form = { kind: 'characters', first: 1, last: 1 };
const ITEM_FORMS = [...RECASINGS, ...RECASINGS.slice(0, 3).map((forms) => [INITIAL, ...forms])];
const NOT_ITEMS: readonly Pattern['kind'][] = ['text', 'wholeWord', 'spaces', 'separators', 'middleWord'];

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
      const list = { source, pattern, example: found.indexOf(items) };
      return [
        { ...list, isReversed: false, opening: items.slice(0, 2) },
        { ...list, isReversed: true, opening: items.slice(-2).reverse() },
      ];
    }),
  );

  return function* ({ rests }) {
    for (const { source, pattern, example, isReversed, opening } of lists) {
      const rest = rests[example] ?? '';
      if (agreeing(opening[0] ?? '', 0, rest) === 0) continue;
      const seen = new Set<string>();
      for (const forms of ITEM_FORMS) {
        const [first = '\n', second = '\n'] = opening.map((item) => applyForms(forms, item, problem.casing));
        const gap = rest.indexOf(second, first.length) - first.length;
        if (!rest.startsWith(first) || gap < 0 || gap > MAX_SEPARATOR) continue;
        const separator = rest.slice(first.length, first.length + gap);
        const form: Form = { kind: 'each', pattern, forms, separator, isReversed };
        const results = source.texts.map((text) => applyForms([form], text, problem.casing)).join('\n');
        if (!seen.has(results) && results !== source.texts.join('\n')) yield { source, forms: [form] };
        seen.add(results);
      }
    }
  };
};

/** How many of something the line has. */
export const counts: Proposer = ({ patterns }, parts) => {
  const [line] = parts.scopes;
  const counted = patterns.filter(({ kind }) => ['word', 'character', 'field', 'text', 'wholeWord'].includes(kind));
  return function* ({ rest, isAtSeam }) {
    const amount = Number(/^\d+/.exec(rest)?.[0]);
    if (!line || isAtSeam || Number.isNaN(amount)) return;
    for (const pattern of counted.filter((each) => findMatches(line.text, each).length === amount)) {
      for (const source of parts.sources(line)) yield { source, forms: [{ kind: 'count', pattern }] };
    }
  };
};
