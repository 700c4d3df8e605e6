import { TextwrightError } from '../../error';
import { checkOutputLength } from '../../limits';
import { defineTransform } from '../../run/transform';
import { countCharacters, skipCharacters } from '../../text/graphemes';

export const repeat = defineTransform({
  id: 'repeat',
  commandId: 'repeatText',
  title: 'Repeat Text',
  summary: 'Repeats the text a number of times, or up to a length.',
  keywords: ['n times', 'duplicate times', 'copies', 'multiply string', 'ruler', 'copy many times', 'paste times'],
  options: {
    times: { type: 'integer', min: 0, description: 'How many copies the result holds.' },
    length: { type: 'integer', min: 0, description: 'How many characters the result holds; the last copy is cut.' },
  },
  needsOneOf: ['times', 'length'],
  examples: [
    { input: 'na', options: { times: 3 }, output: 'nanana' },
    { input: '-=', options: { length: 5 }, output: '-=-=-' },
  ],
  prepare({ times, length }) {
    if (times !== undefined && length !== undefined) throw new TextwrightError('Give "times" or "length", not both.');
    return (text) => {
      if (text === '') return text;
      if (length === undefined) return copies(text, times ?? 1, '');
      const size = countCharacters(text);
      return copies(text, Math.floor(length / size), text.slice(0, skipCharacters(text, length % size)));
    };
  },
});

function copies(text: string, count: number, remainder: string): string {
  checkOutputLength(text.length * count + remainder.length);
  return text.repeat(count) + remainder;
}
