import { characterEnd } from '../../text/graphemes';
import { precedesWord } from '../../text/kinds';
import type { Priced, Problem } from '../problem';
import { constantCost } from '../ranking/constants';
import { COSTS } from '../ranking/costs';
import { shareOf } from '../ranking/evidence';
import { isSeam } from '../ranking/shapes';
import { remembered } from '../remembered';

/** Finds the constants that all the outputs go on with, up to the end of a word. Longer ones are paths of these. */
export function constantsFor(problem: Problem): (rests: readonly string[]) => Iterable<Priced & { text: string }> {
  const lowered = ({ line }: { line: { text: string } }) => line.text.toLowerCase();
  const [examples, samples] = [problem.examples.map(lowered), problem.samples.map(lowered)];
  const ownWords = (examples[0]?.match(/[a-z]{4,}/g) ?? []).filter((word) =>
    examples.every((line) => line.includes(word)),
  );
  const costOf = remembered((text: string) => {
    const word = text.toLowerCase();
    const copied =
      precedesWord(text, 0) && examples.every((line) => hasWord(line, word))
        ? word
        : ownWords.find((each) => word.includes(each));
    if (copied === undefined) return constantCost(text);
    // A word that every line has costs no more than a copy of it, and no less.
    const lacking = samples.length > 0 ? shareOf(problem, (at) => Number(!samples[at]?.includes(copied))) : 1;
    return constantCost(text) + COSTS.copiedConstant * lacking;
  });

  return function* ([first = '', ...others]) {
    for (let end = 0; end < first.length && (end === 0 || isSeam(first, end));) {
      const text = first.slice(0, (end = characterEnd(first, end)));
      if (others.some((rest) => !rest.startsWith(text))) return;
      yield { text, cost: costOf(text) };
    }
  };
}

function hasWord(line: string, word: string): boolean {
  for (let at = line.indexOf(word); at >= 0; at = line.indexOf(word, at + 1)) {
    if (!isSeam(line, at) && !isSeam(line, at + word.length)) return true;
  }
  return false;
}
