import { cutDoubtFor } from '../../ranking/wholes';
import { agreeing, recasingsFor, type Proposer } from '../proposal';

const STARTS_TRIED = 8;
const SOURCES_TRIED = 60;
/** A long stretch that agrees is cut near one of its ends, if at all. */
const ENDS_TRIED = { near: 3, far: 6 };

/** A part of the line as it is, or in another case. */
export const copies: Proposer = (problem, parts) => {
  const cutDoubt = cutDoubtFor(problem);
  const text = problem.examples[0]?.line.text ?? '';
  const edges = Array.from({ length: text.length + 1 }, (_, offset) => offset).filter((at) => parts.isEdge(at));
  return function* (wanted) {
    const runs = edges
      .map((start) => ({ start, length: agreeing(text, start, wanted.rest) }))
      .filter(({ length }) => length > 0)
      .sort((a, b) => b.length - a.length);
    for (const { start, length } of runs.slice(0, STARTS_TRIED)) {
      const ends = edges.filter((end) => end > start && end <= start + length);
      for (const end of ends.filter((_, at) => at < ENDS_TRIED.near || at >= ends.length - ENDS_TRIED.far)) {
        for (const source of parts.sources({ start, end }).slice(0, SOURCES_TRIED)) {
          for (const forms of recasingsFor(source.texts, wanted))
            yield { source, forms, doubt: cutDoubt({ start, end }) };
        }
      }
    }
  };
};
