// Which of a line's words a program keeps, and how often. One that only moves words about in the examples should lose
// none in the other lines, and one that takes each once should not take any twice.

import { lazyRegex } from '../../text/regex';
import type { Problem } from '../problem';
import { shareOf, type ForEachLine } from './evidence';

const LOST = 2;
const DOUBLED = 1.5;
const word = lazyRegex(String.raw`\p{Lu}?[\p{Ll}\p{M}]+|\p{Lu}+(?!\p{Ll})|\p{L}+|\p{N}+`, 'gu');

/** Makes a measure of what a program's results for the samples say against it. */
export function wordsCostFor(problem: Problem): (results: ForEachLine<string>) => number {
  const samples = problem.samples.map(({ line }) => wordsOf(line.text));
  // A keyword that every line has may be dropped without any loss.
  const isOwn = (each: string) => samples.some((words) => !words.includes(each));
  const examples = problem.examples.map(({ line, output }) => ({ given: wordsOf(line.text), made: wordsOf(output) }));
  const loses = (given: string[], made: string[]) => given.some((each) => !made.includes(each) && isOwn(each));
  const doubles = (given: string[], made: string[]) =>
    given.some((each) => each.length > 1 && amountIn(made, each) > amountIn(given, each));
  const laws = [
    { cost: LOST, breaks: loses },
    { cost: DOUBLED, breaks: doubles },
  ].filter(({ breaks }) => !examples.some(({ given, made }) => breaks(given, made)));

  return (results) => {
    const made = laws.length > 0 ? results.map((result) => (result === undefined ? result : wordsOf(result))) : [];
    const shareThat = (breaks: typeof loses) =>
      shareOf(problem, (at) => Number(breaks(samples[at] ?? [], made[at] ?? [])));
    return laws.reduce((sum, { cost, breaks }) => sum + cost * shareThat(breaks), 0);
  };
}

function wordsOf(text: string): string[] {
  return (text.match(word()) ?? []).map((each) => each.toLowerCase());
}

function amountIn(words: readonly string[], sought: string): number {
  return words.filter((each) => each === sought).length;
}
