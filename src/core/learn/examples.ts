import { TextwrightError } from '../error';
import { countCharacters } from '../text/graphemes';
import { isBlank } from '../text/whitespace';
import { groupDigits, quote } from '../text/wording';

export const MAX_EXAMPLES = 20;
/** In characters, of a line and of its output. */
export const MAX_EXAMPLE_LENGTH = 500;
/** A character can be any number of units long. */
const UNITS_A_CHARACTER = 12;

/** A line, and what it should become. */
export type Pair = readonly [line: string, output: string];

/** Refuses examples that cannot be learned from, and returns the others, each once. */
export function checkExamples(pairs: readonly Pair[]): Pair[] {
  if (pairs.length === 0) throw new TextwrightError('Give at least one example: a line, and what it should become.');
  if (pairs.length > MAX_EXAMPLES) {
    throw new TextwrightError(`There are ${groupDigits(pairs.length)} examples, and the limit is ${MAX_EXAMPLES}.`);
  }
  const outputs = new Map<string, string>();
  pairs.forEach(([line, output], index) => {
    const refusal = (reason: string) => new TextwrightError(`Example ${index + 1}, ${quote(line)}, ${reason}.`);
    if ([line, output].some(isTooLong)) throw refusal(`is longer than the limit of ${MAX_EXAMPLE_LENGTH} characters`);
    if (line.includes('\n')) throw refusal('is more than one line');
    if (isBlank(line)) throw refusal('is blank, and blank lines always stay');
    const earlier = outputs.get(line) ?? output;
    if (earlier !== output) throw refusal(`is at odds with an earlier one, which makes that line ${quote(earlier)}`);
    outputs.set(line, output);
  });
  return [...outputs];
}

function isTooLong(text: string): boolean {
  return text.length > MAX_EXAMPLE_LENGTH * UNITS_A_CHARACTER || countCharacters(text) > MAX_EXAMPLE_LENGTH;
}
