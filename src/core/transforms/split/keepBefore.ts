import { TextwrightError } from '../../error';
import type { Options, OptionValues } from '../../run/options';
import { defineTransform, type Rewrite, type StepContext } from '../../run/transform';
import { mapLines } from '../../text/lines';
import { countMatches, createMatcher, type Matcher, type Span } from '../../text/matching';
import { trim } from '../../text/whitespace';
import { count, quote } from '../../text/wording';

const OPTIONS = {
  delimiter: { type: 'text', required: true, description: 'The text to cut at.' },
  occurrence: { type: 'integer', default: 1, description: 'Which one to cut at; -1 is the last.' },
  trim: { type: 'boolean', description: 'Remove the whitespace around what is kept.' },
} as const satisfies Options;

export const keepBefore = defineTransform({
  id: 'keepBefore',
  title: 'Keep Text Before',
  summary: 'Keeps what comes before a delimiter on each line.',
  details: 'A line without the delimiter stays.',
  keywords: [
    'remove after',
    'remove after character',
    'remove after delimiter',
    'before delimiter',
    'before first',
    'remove rest of line',
    'cut at',
    'left of',
    'first part',
    'substring before',
    'remove comments',
    'before colon',
    'before comma',
  ],
  options: OPTIONS,
  examples: [{ input: 'ann@example.org', options: { delimiter: '@' }, output: 'ann' }],
  prepare: (options, context) => cutLines((line, { start }) => line.slice(0, start), options, context),
});

export const keepAfter = defineTransform({
  id: 'keepAfter',
  title: 'Keep Text After',
  summary: 'Keeps what comes after a delimiter on each line.',
  details: 'A line without the delimiter stays.',
  keywords: [
    'remove before',
    'remove before character',
    'remove before delimiter',
    'after delimiter',
    'after last',
    'basename',
    'right of',
    'last part',
    'substring after',
    'value after equals',
    'domain of email',
    'after colon',
    'after equals sign',
  ],
  options: OPTIONS,
  examples: [{ input: 'src/core/index.ts', options: { delimiter: '/', occurrence: -1 }, output: 'index.ts' }],
  prepare: (options, context) => cutLines((line, { end }) => line.slice(end), options, context),
});

function cutLines(
  keep: (line: string, delimiter: Span) => string,
  { delimiter, occurrence, trim: trims }: OptionValues<typeof OPTIONS>,
  { note }: StepContext,
): Rewrite {
  if (occurrence === 0) throw new TextwrightError('Positions count from 1, so the option "occurrence" cannot be 0.');
  const matcher = createMatcher({ find: delimiter });
  const times = Math.abs(occurrence) > 1 ? ` ${count(Math.abs(occurrence), 'time')}` : '';
  return (text) => {
    const result = mapLines(text, (line) => {
      const found = matchNumber(occurrence, matcher, line);
      if (!found) return line;
      return trims ? trim(keep(line, found)) : keep(line, found);
    });
    if (result === text) note(`No line has ${quote(delimiter)}${times}.`);
    return result;
  };
}

function matchNumber(position: number, matcher: Matcher, line: string): Span | undefined {
  let left = position > 0 ? position : countMatches(matcher, line) + position + 1;
  for (const match of matcher(line)) if (--left === 0) return match;
  return undefined;
}
