import type { Options, OptionValues } from '../../run/options';
import { defineTransform } from '../../run/transform';
import { isOneOf } from '../../text/characters';
import { characterEnd } from '../../text/graphemes';
import { perLine } from '../../text/lines';
import type { Span } from '../../text/matching';
import { contentEnd, contentStart } from '../../text/whitespace';

const TRIM_OPTIONS = {
  side: {
    type: 'choice',
    choices: { both: 'Both ends', start: 'The start only', end: 'The end only' },
    default: 'both',
    description: 'Which end to trim.',
  },
  characters: { type: 'text', description: 'The characters to remove, in place of whitespace.' },
} as const satisfies Options;

export const trim = defineTransform({
  id: 'trim',
  title: 'Trim',
  summary: 'Removes whitespace from the ends of the text, line breaks included.',
  keywords: [
    'trim ends',
    'strip',
    'remove whitespace around',
    'remove surrounding blank space',
    'outer whitespace',
    'remove newlines at end of file',
    'remove blank lines at start and end',
  ],
  options: TRIM_OPTIONS,
  examples: [
    { input: '\n  tide table \n', output: 'tide table' },
    { input: '/docs/guide/', options: { side: 'end', characters: '/' }, output: '/docs/guide' },
  ],
  sees: 'finalBreak',
  idempotent: true,
  prepare: trimmer,
});

export const trimLines = defineTransform({
  id: 'trimLines',
  title: 'Trim Lines',
  summary: 'Removes whitespace from the ends of each line.',
  keywords: [
    'trim spaces',
    'remove leading and trailing spaces',
    'remove spaces around lines',
    'strip both ends of lines',
    'both sides',
  ],
  options: TRIM_OPTIONS,
  variants: [
    {
      title: 'Trim Trailing Whitespace',
      options: { side: 'end' },
      keywords: ['remove trailing spaces', 'remove spaces at line ends', 'rtrim', 'rstrip', 'trim right'],
    },
    {
      title: 'Trim Leading Whitespace',
      options: { side: 'start' },
      keywords: ['remove leading spaces', 'remove spaces at line starts', 'ltrim', 'lstrip', 'trim left'],
    },
  ],
  examples: [
    { input: '  red \n\tblue', output: 'red\nblue' },
    { input: '007\n0420', options: { side: 'start', characters: '0' }, output: '7\n420' },
  ],
  idempotent: true,
  prepare: (options) => perLine(trimmer(options)),
});

function trimmer({ side, characters }: OptionValues<typeof TRIM_OPTIONS>): (text: string) => string {
  const isUnwanted = characters ? isOneOf(characters) : undefined;
  return (text) => {
    const { start, end } = isUnwanted
      ? spanWithout(text, isUnwanted)
      : { start: contentStart(text), end: contentEnd(text) };
    return text.slice(side === 'end' ? 0 : start, side === 'start' ? text.length : end);
  };
}

/** From the first wanted character to the last. It reads forwards, as only that tells flags and the like apart. */
function spanWithout(text: string, isUnwanted: (character: string) => boolean): Span {
  const span = { start: text.length, end: 0 };
  for (let at = 0, next: number; at < text.length; at = next) {
    next = characterEnd(text, at);
    if (isUnwanted(text.slice(at, next))) continue;
    span.start = Math.min(span.start, at);
    span.end = next;
  }
  return span;
}
