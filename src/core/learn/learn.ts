import { TextwrightError } from '../error';
import { checkEffort } from '../limits';
import type { Casing } from '../text/casing';
import { quote } from '../text/wording';
import { checkExamples, type Pair } from './examples';
import type { Program, Step } from './language';
import { lineOf, runProgram } from './meaning/programs';
import { byCost, cheapestDistinct, type Problem } from './problem';
import { COSTS } from './ranking/costs';
import { valuesCost, type ForEachLine } from './ranking/evidence';
import { newUnlikeness } from './ranking/shapes';
import { samplesOf } from './sampling';
import { exampleAtOdds, findBranchings } from './search/branches';
import { joinFinder } from './search/groups';
import { resultsKey } from './search/joins';
import { findSteps, type Pairing } from './search/steps';
import { patternsOf } from './search/vocabulary';

/** About what the least learning takes, in the steps that `checkEffort` counts. */
const EFFORT = 10_000_000;
/** A program that costs no more than this above the best might well be the one that was meant. */
const RIVALRY = 0.8;
/** A program that costs more than this spells out much that it cannot explain. */
const FAR_FETCHED = 9;
const MAX_RIVALS = 3;

/** What programs may use. */
export interface Means {
  readonly steps: readonly Step[];
  readonly casing: Casing;
}

/** What a line becomes; `undefined` if the program does not fit it. */
export type LineRewrite = (line: string) => string | undefined;

export interface Learned {
  readonly program: Program;
  readonly rewrite: LineRewrite;
  /** The programs that are nearly as good, and differ from it on some line. */
  readonly rivals: readonly LineRewrite[];
}

interface Candidate {
  readonly program: Program;
  readonly results: ForEachLine<string>;
  readonly cost: number;
}

/** The simplest program that gives every example and suits the surveyed lines. Refuses examples that none fits. */
export function learn(given: readonly Pair[], surveyed: readonly string[], means: Means): Learned {
  const pairs = checkExamples(given);
  checkEffort(EFFORT);
  const outputs = new Map(pairs);
  const keepsIndentation = pairs.every(([line, output]) => output.startsWith(lineOf(line).indentation));
  const problem = problemOf(pairs, surveyed, keepsIndentation, means);

  const joinsOf = joinFinder(problem);
  const joined = findBranchings(problem, joinsOf).map(({ branches, results, cost }): Candidate => {
    return { program: { kind: 'branches', branches, keepsIndentation }, results, cost };
  });
  const ranked = byCost([...stepCandidates(problem, pairs, joined[0]), ...joined]);
  const [best, ...others] = cheapestDistinct(ranked, MAX_RIVALS + 1, resultsKey);
  if (!best) throw atOdds(pairs, exampleAtOdds(problem, joinsOf));

  const rewriteBy = ({ program }: Candidate): LineRewrite => {
    return (line) => outputs.get(line) ?? runProgram(program, line, means.casing);
  };
  const rivals = others.filter(({ cost }) => cost <= best.cost + RIVALRY).map(rewriteBy);
  return { program: best.program, rewrite: rewriteBy(best), rivals };
}

function problemOf(pairs: readonly Pair[], lines: readonly string[], keepsIndentation: boolean, means: Means): Problem {
  const examples = pairs.map(([text, output]) => {
    const line = lineOf(text);
    return { line, output: keepsIndentation ? output.slice(line.indentation.length) : output };
  });
  // An example's own line says nothing new, but a second copy of it shows that its words recur.
  const others = [...lines];
  for (const [text] of pairs) if (others.includes(text)) others.splice(others.indexOf(text), 1);
  const samples = samplesOf(others.filter((line) => !pairs.some(([text]) => text === line)));
  const patterns = patternsOf(
    examples.map(({ line }) => line),
    others,
  );
  return { ...means, examples, samples, surveyed: others, patterns, unlikeness: newUnlikeness() };
}

/** Transforms of the catalogue win wherever they do as the best other program does. */
function stepCandidates(problem: Problem, pairs: readonly Pair[], rival: Candidate | undefined): Candidate[] {
  const { examples, samples, steps, casing } = problem;
  return findSteps(steps, pairs, pairingAgainst(rival, pairs)).map((chain) => {
    const program: Program = { kind: 'steps', steps: chain };
    const results = samples.map(({ line }) => runProgram(program, line.text, casing));
    const evidence = COSTS.stepEvidence * valuesCost(problem, [...examples.map(({ output }) => output), ...results]);
    const cost = COSTS.firstStep + (chain.length > 1 ? COSTS.secondStep : 0) + evidence;
    const agrees = rival && resultsKey(rival) === resultsKey({ results });
    return { program, results, cost: agrees ? Math.min(cost, rival.cost) : cost };
  });
}

function pairingAgainst(rival: Candidate | undefined, [[line, output] = ['', '']]: readonly Pair[]): Pairing {
  if (!rival) return 'all';
  if (rival.cost <= COSTS.firstStep + COSTS.secondStep) return 'none';
  const keepsWords = line.match(/\w{3,}/g)?.every((word) => output.toLowerCase().includes(word.toLowerCase()));
  return rival.cost > FAR_FETCHED && !keepsWords && !output.includes(' ') ? 'all' : 'likely';
}

function atOdds(pairs: readonly Pair[], index: number): TextwrightError {
  const [line, output] = pairs[index] ?? [];
  return new TextwrightError(
    `No program fits all the examples. Example ${index + 1}, ${quote(line)} to ${quote(output)}, is at odds with the others.`,
  );
}
