import { TextwrightError } from '../../error';
import { defineTransform } from '../../run/transform';
import { perLine } from '../../text/lines';
import { parsePlaceholders } from '../../text/placeholders';
import { pastMark } from './wholeLines';

export const numberLines = defineTransform({
  id: 'numberLines',
  title: 'Number Lines',
  summary: 'Puts a running number on each line.',
  keywords: [
    'add line numbers',
    'numbered list',
    'ordered list',
    'prefix with numbers',
    'enumerate',
    'index',
    'nl',
    'numbers in front of lines',
    'numbering',
    'cat n',
    'row numbers',
  ],
  options: {
    start: { type: 'integer', default: 1, description: 'The first number.' },
    step: { type: 'integer', default: 1, description: 'What each line adds to the number.' },
    format: { type: 'text', default: '{n}. {line}', description: 'The new line: {n} is the number, {line} the text.' },
  },
  examples: [
    { input: 'boil\nstir', output: '1. boil\n2. stir' },
    { input: 'boil\nstir', options: { start: 10, step: 10, format: '{line} #{n}' }, output: 'boil #10\nstir #20' },
  ],
  wholeLines: true,
  prepare({ start, step, format }) {
    if (!format.includes('{n}') && !format.includes('{line}')) {
      throw new TextwrightError('The option "format" needs {n} for the number and {line} for the text.');
    }
    const fill = parsePlaceholders(format, ['n', 'line']);
    const [first, increase] = [BigInt(start), BigInt(step)];
    return pastMark(perLine((line, index) => fill({ n: String(first + BigInt(index) * increase), line })));
  },
});
