import { errorAt, TextwrightError } from '../../error';
import { defineTransform } from '../../run/transform';
import { mapCharacters } from '../../text/characters';
import { characterEnd, countCharacters, skipCharacters, splitCharacters } from '../../text/graphemes';
import { perLine } from '../../text/lines';
import { isBlank } from '../../text/whitespace';
import { count, quote } from '../../text/wording';

const SLOT = '#';

export const applyPattern = defineTransform({
  id: 'applyPattern',
  title: 'Apply Pattern',
  summary: 'Pours the characters of each line into the # slots of a pattern.',
  details: 'A line must have exactly as many characters as the pattern has slots. Blank lines stay.',
  keywords: [
    'format phone number',
    'input mask',
    'postcode',
    'group digits',
    'format mask',
    'add hyphens to number',
    'ssn format',
    'digits into pattern',
  ],
  options: {
    pattern: { type: 'text', required: true, description: 'The layout, with a # for each character: (###) ###-####.' },
  },
  examples: [{ input: '5550100199', options: { pattern: '(###) ###-####' }, output: '(555) 010-0199' }],
  prepare({ pattern }) {
    const slots = splitCharacters(pattern).filter((character) => character === SLOT).length;
    if (slots === 0) throw new TextwrightError(`The pattern ${quote(pattern)} has no ${SLOT} to put characters in.`);
    return perLine((line) => {
      if (isBlank(line)) return line;
      const length = countCharacters(line);
      if (length !== slots) {
        const reason = `${quote(line)} has ${count(length, 'character')}, but the pattern has ${count(slots, 'slot')}.`;
        throw errorAt(line, skipCharacters(line, slots), reason);
      }
      let poured = 0;
      return mapCharacters(pattern, (character) =>
        character === SLOT ? line.slice(poured, (poured = characterEnd(line, poured))) : character,
      );
    });
  },
});
