import { defineTransform } from '../../run/transform';
import { isOneOf, mapCharacters } from '../../text/characters';
import { countCharacters, skipCharacters } from '../../text/graphemes';
import { perLine } from '../../text/lines';

export const mask = defineTransform({
  id: 'mask',
  title: 'Mask Characters',
  summary: 'Hides each character behind an asterisk or another mask.',
  keywords: [
    'hide password',
    'hide card number',
    'credit card',
    'replace with asterisks',
    'stars',
    'sensitive',
    'secret',
    'last digits',
    'star out',
    'last four',
    'account number',
    'ssn',
    'pii',
  ],
  options: {
    with: { type: 'character', default: '*', description: 'The character to mask with.' },
    except: { type: 'text', default: '', description: 'Characters that stay visible wherever they are.' },
    keepLast: { type: 'integer', min: 0, default: 0, description: 'How many characters stay at the end of each line.' },
  },
  examples: [
    { input: '4000-1234-5678', options: { except: '-', keepLast: 4 }, output: '****-****-5678' },
    { input: 'secret', output: '******' },
  ],
  idempotent: true,
  prepare({ with: cover, except, keepLast }) {
    const isExcepted = isOneOf(except);
    return perLine((line) => {
      const end = keepLast > 0 ? skipCharacters(line, countCharacters(line) - keepLast) : line.length;
      const hidden = mapCharacters(line.slice(0, end), (character) => (isExcepted(character) ? character : cover));
      return hidden + line.slice(end);
    });
  },
});
