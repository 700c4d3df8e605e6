import { readDecimal, unitsAt, writeDecimal } from '../../formats/numbers';
import { defineTransform } from '../../run/transform';
import { INSERTION_POINT } from '../../text/carets';

export const sequence = defineTransform({
  id: 'sequence',
  title: 'Insert Number Sequence',
  summary: 'Puts the next number at each caret, or in place of each selection.',
  details: 'With `within` or `eachLine`, each match or line is replaced by the next number.',
  keywords: ['counter', 'enumerate', 'numbering', 'series', 'multi-cursor', 'insert numbers'],
  options: {
    start: { type: 'number', default: 1, description: 'The first number.' },
    step: { type: 'number', default: 1, description: 'What to add each time.' },
    width: { type: 'integer', min: 0, max: 1000, description: 'Pad with zeros to this many digits.' },
  },
  examples: [
    { input: 'id=? id=? id=?', options: { within: '\\?' }, output: 'id=1 id=2 id=3' },
    { input: 'x\nx', options: { start: 10, step: 5, width: 3, eachLine: true }, output: '010\n015' },
  ],
  caret: INSERTION_POINT,
  prepare({ start, step, width = 1 }) {
    const first = readDecimal(String(start));
    const stride = readDecimal(String(step));
    const places = Math.max(first.places, stride.places);
    const [from, by] = [unitsAt(first, places), unitsAt(stride, places)];
    let index = 0n;
    return () => writeDecimal({ units: from + by * index++, places }, { width });
  },
});
