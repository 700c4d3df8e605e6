import { TextwrightError } from '../../error';
import { unlessGiven } from '../../run/options';
import { defineTransform } from '../../run/transform';
import { countCharacters, skipCharacters } from '../../text/graphemes';
import { perLine } from '../../text/lines';

export const splice = defineTransform({
  id: 'splice',
  title: 'Insert or Delete at Position',
  summary: 'Inserts, overwrites or deletes characters at a position in each line.',
  details: 'The new text goes before the character at the position, or at the end of a line that is shorter.',
  keywords: [
    'insert at position',
    'insert at column',
    'insert at index',
    'remove at position',
    'overwrite',
    'nth character',
    'insert at offset',
    'character position',
    'insert in the middle',
  ],
  options: {
    at: { type: 'integer', required: true, description: 'The position: 1 is the first character and -1 the last.' },
    length: {
      type: 'integer',
      min: 0,
      default: 0,
      description: 'How many characters to delete there.',
      askIf: unlessGiven('with'),
    },
    with: { type: 'text', default: '', description: 'The text to insert there.', askIf: unlessGiven('length') },
  },
  examples: [
    { input: '0930\n1745', options: { at: 3, with: ':' }, output: '09:30\n17:45' },
    { input: 'a,b,', options: { at: -1, length: 1 }, output: 'a,b' },
  ],
  prepare({ at, length, with: inserted }, { note }) {
    if (at === 0) throw new TextwrightError('Positions count from 1, so the option "at" cannot be 0.');
    if (length === 0 && inserted === '') note('Give "with" to insert text, or "length" to delete some.');
    return perLine((line) => {
      const start = skipCharacters(line, at > 0 ? at - 1 : countCharacters(line) + at);
      return line.slice(0, start) + inserted + line.slice(skipCharacters(line, length, start));
    });
  },
});
