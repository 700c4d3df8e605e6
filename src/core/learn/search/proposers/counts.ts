import type { Pattern } from '../../language';
import { findMatches } from '../../meaning/patterns';
import type { Proposer } from '../proposal';

const COUNTED: readonly Pattern['kind'][] = ['word', 'character', 'field', 'text', 'wholeWord'];
const CHARACTERS: Pattern = { kind: 'character' };
const SOURCES_TRIED = 6;

/** How many of something the line has, or how many characters lead up to a spot: its position. */
export const counts: Proposer = ({ patterns }, parts) => {
  const [line] = parts.scopes;
  const letters = [...new Set(line?.text.match(/[a-z]/gi))].map((text): Pattern => ({ kind: 'text', text }));
  const counted = [...patterns.filter(({ kind }) => COUNTED.includes(kind)), ...letters];
  return function* ({ rest, isAtSeam }) {
    const amount = Number(/^(?:0|[1-9]\d*)(?![\d.:/-])/.exec(rest)?.[0]);
    if (!line || isAtSeam || Number.isNaN(amount)) return;
    for (const pattern of counted.filter((each) => findMatches(line.text, each).length === amount)) {
      const doubt = letters.includes(pattern) ? 2 : 0;
      for (const source of parts.sources(line).slice(0, 1))
        yield { source, forms: [{ kind: 'count', pattern }], doubt };
    }
    if (amount === 0 || amount >= line.end || !parts.isEdge(amount)) return;
    for (const source of parts.sources({ start: 0, end: amount }).slice(0, SOURCES_TRIED)) {
      yield { source, forms: [{ kind: 'count', pattern: CHARACTERS }] };
    }
  };
};
