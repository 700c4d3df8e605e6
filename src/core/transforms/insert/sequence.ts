import { TextwrightError } from '../../error';
import { readDecimal, unitsAt, writeDecimal } from '../../formats/numbers';
import { HIGHEST_ROMAN, inLetters, inRoman } from '../../formats/numbers/counting';
import { magnitude } from '../../formats/numbers/decimal';
import { defineTransform } from '../../run/transform';
import { INSERTION_POINT } from '../../text/carets';

const STYLES = {
  digits: '1, 2, 3',
  letters: 'a, b, c, and aa after z',
  upperLetters: 'A, B, C, and AA after Z',
  roman: 'i, ii, iii',
  upperRoman: 'I, II, III',
  hex: '9, a, b',
} as const;

export const sequence = defineTransform({
  id: 'sequence',
  title: 'Insert Number Sequence',
  summary: 'Puts the next number at each caret, or in place of each selection.',
  details:
    'With `within` or `eachLine`, each match or line is replaced by the next number. ' +
    '`start` and `step` count letters and items too, from 1.',
  keywords: [
    'insert numbers',
    'incrementing numbers',
    'sequential numbers',
    'consecutive numbers',
    'number the cursors',
    'multiple cursors',
    'counter',
    'series',
    'range',
    'different number at each cursor',
    'count up at cursors',
    'auto increment',
    'seq',
  ],
  options: {
    start: { type: 'number', default: 1, description: 'The first number.' },
    step: { type: 'number', default: 1, description: 'What to add each time.' },
    width: { type: 'integer', min: 0, max: 1000, description: 'Pad with zeros to this many digits.' },
    style: { type: 'choice', choices: STYLES, default: 'digits', description: 'How to write the numbers.' },
    items: { type: 'list', description: 'Texts to cycle through in place of numbers.' },
  },
  variants: [
    { title: 'Insert Letter Sequence', options: { style: 'letters' }, keywords: ['insert alphabet'] },
    { title: 'Insert Roman Numerals', options: { style: 'upperRoman' } },
    { title: 'Insert Capital Letter Sequence', options: { style: 'upperLetters' } },
    { title: 'Insert Hex Sequence', options: { style: 'hex' } },
  ],
  examples: [
    { input: 'id=? id=? id=?', options: { within: '\\?' }, output: 'id=1 id=2 id=3' },
    { input: 'x\nx', options: { start: 10, step: 5, width: 3, eachLine: true }, output: '010\n015' },
    { input: '#. #.', options: { style: 'upperRoman', start: 3, within: '#' }, output: 'III. IV.' },
    { input: '# # #', options: { items: ['odd', 'even'], within: '#' }, output: 'odd even odd' },
  ],
  caret: INSERTION_POINT,
  prepare({ start, step, width = 1, style, items = [] }) {
    const first = readDecimal(String(start));
    const stride = readDecimal(String(step));
    const places = Math.max(first.places, stride.places);
    const [from, by] = [unitsAt(first, places), unitsAt(stride, places)];
    let index = 0n;
    const next = () => from + by * index++;
    if (style === 'digits' && items.length === 0) return () => writeDecimal({ units: next(), places }, { width });

    if (places > 0) throw new TextwrightError('Only digits can count in fractions. Give a whole "start" and "step".');
    if (items.length > 0) return () => items.at(Number((next() - 1n) % BigInt(items.length))) ?? '';
    return () => inStyle(next(), style, width);
  },
});

function inStyle(number: bigint, style: keyof typeof STYLES, width: number): string {
  if (style === 'hex') return (number < 0n ? '-' : '') + magnitude(number).toString(16).padStart(width, '0');
  const isRoman = style === 'roman' || style === 'upperRoman';
  if (number < 1n || (isRoman && number > HIGHEST_ROMAN)) {
    const range = isRoman ? 'Roman numerals run from 1 to 3,999' : 'Letters count from 1';
    throw new TextwrightError(`${range}, and the sequence reaches ${number}.`);
  }
  const letters = isRoman ? inRoman(number) : inLetters(number);
  return style === 'upperLetters' || style === 'upperRoman' ? letters.toUpperCase() : letters;
}
