import { characterEnd, characterStart } from './graphemes';

const LANDMARK_SPACING = 64;

/**
 * Makes a `boundaryFrom` for one text, to be asked many times in roughly rising order. In a run of flags or marks a
 * boundary can only be found by reading from the start of the run, so this remembers some that it has passed.
 */
export function boundaryFinder(text: string): (offset: number) => number {
  const landmarks = [0];
  let start = 0;
  let end = 0;
  return (offset) => {
    if (offset === start) return start;
    if (offset > start && offset <= end) return end;
    const known = offset > end ? end : (landmarks.findLast((landmark) => landmark <= offset) ?? 0);
    start = characterStart(text, offset, known);
    end = start === offset ? offset : characterEnd(text, start);
    if (end >= (landmarks.at(-1) ?? 0) + LANDMARK_SPACING) landmarks.push(end);
    return end;
  };
}
