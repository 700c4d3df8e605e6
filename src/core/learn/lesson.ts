import { isBlank } from '../text/whitespace';
import type { Pair } from './examples';
import { learn, type Means } from './learn';
import { survey } from './sampling';
import { tellProgram } from './wording';

/** Rivals are run on no more lines than this, since each takes as long as the program does. */
const LINES_COMPARED = 5000;

/** What was learned from some examples, as plain data. Lines are named by their index, in rising order. */
export interface Lesson {
  /** The program in plain words: `word 2, then ", ", then the first letter of word 1`. */
  readonly words: string;
  /** The one or two transforms that explain the examples, and run on each line. Empty if none do. */
  readonly steps: readonly { readonly id: string; readonly title: string }[];
  /** What each line becomes. */
  readonly results: readonly string[];
  /** How many lines would change. */
  readonly changed: number;
  /** The lines that the program does not fit, which stay. */
  readonly misfits: readonly number[];
  /** The lines, among the first 5,000, that it fits and that another program nearly as good treats otherwise. */
  readonly doubts: readonly number[];
}

export function lessonOf(examples: readonly Pair[], lines: readonly string[], means: Means): Lesson {
  const surveyed: string[] = [];
  survey(surveyed, lines);
  const { program, rewrite, rivals } = learn(examples, surveyed, means);
  const [misfits, doubts]: [number[], number[]] = [[], []];
  const results = [...lines];
  let changed = 0;
  lines.forEach((line, index) => {
    if (isBlank(line)) return;
    const result = rewrite(line);
    if (result === undefined) return void misfits.push(index);
    results[index] = result;
    if (result !== line) changed++;
    if (index < LINES_COMPARED && rivals.some((rival) => (rival(line) ?? result) !== result)) doubts.push(index);
  });
  const steps = program.kind === 'steps' ? program.steps.map(({ id, title }) => ({ id, title })) : [];
  return { words: tellProgram(program), steps, results, changed, misfits, doubts };
}
