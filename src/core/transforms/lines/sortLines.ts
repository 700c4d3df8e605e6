import { TextwrightError } from '../../error';
import { defineTransform } from '../../run/transform';
import { createMatcher } from '../../text/matching';
import { trimStart } from '../../text/whitespace';
import { TABLE_OPTIONS } from '../tableOptions';
import { blockEntries, lineEntries, rowEntries, type Entries } from './sortEntries';
import { ORDERS, sorterFor, type Sorter } from './sortOrders';
import { pastMark } from './wholeLines';

export const sortLines = defineTransform({
  id: 'sortLines',
  title: 'Sort Lines',
  summary: 'Sorts lines alphabetically, or by number, length, version or address.',
  details:
    'Lines that compare equal keep their order, also when descending. Lines without the number, version, address or ' +
    '`key` go last. `numeric` reads thousands separators and decimal commas. With `field` the text is read as a ' +
    'table: a row with line breaks in its quotes moves as one, `header` keeps a title on top too, and the cells ' +
    '`(20)` and `20-` are negative numbers.',
  keywords: ['order', 'alphabetical', 'ascending', 'descending', 'natural', 'numeric', 'column', 'csv'],
  featured: true,
  options: {
    order: { type: 'choice', choices: ORDERS, default: 'text', description: 'What to sort by.' },
    descending: { type: 'boolean', description: 'Put the greatest first.' },
    ignoreCase: { type: 'boolean', icon: 'case-sensitive', description: 'Ignore letter case.' },
    field: { type: 'integer', description: 'Sort by this column of a table; -1 is the last.' },
    delimiter: TABLE_OPTIONS.delimiter,
    key: { type: 'regex', description: 'Sort by the first match of this regex (by group 1 where there is one).' },
    ignoreIndent: { type: 'boolean', description: 'Ignore the whitespace at the start of each line.' },
    header: { type: 'boolean', description: 'Keep the first line on top.' },
    blocks: { type: 'boolean', description: 'Keep deeper-indented lines under their parent.' },
  },
  presets: [
    { id: 'sortLinesDescending', title: 'Sort Lines Descending', options: { descending: true } },
    { id: 'sortLinesNatural', title: 'Sort Lines in Natural Order', options: { order: 'natural' } },
    { id: 'sortLinesNumeric', title: 'Sort Lines by Number', options: { order: 'numeric' } },
  ],
  examples: [
    { input: 'pear\nÉclair\napple', output: 'apple\nÉclair\npear' },
    {
      input: 'item;price\ntea;12,5\nrice;3,75',
      options: { order: 'numeric', field: 2, header: true },
      output: 'item;price\nrice;3,75\ntea;12,5',
    },
  ],
  wholeLines: true,
  prepare({ order, descending, ignoreCase, field, delimiter, key, ignoreIndent, header, blocks }, context) {
    if (field === 0) throw new TextwrightError('The option "field" counts from 1, or from -1 for the last.');
    const sorter = sorterFor({ order, ignoreCase, isCell: field !== undefined }, context);
    const narrow = key === undefined ? undefined : keyFinder(key);

    const keysOf = ({ keys }: Entries) => {
      const whole = ignoreIndent ? keys.map((text) => text && trimStart(text)) : keys;
      return narrow ? whole.map((text) => (text === undefined ? text : narrow(text))) : whole;
    };

    return pastMark((text) => {
      const lines =
        field === undefined ? lineEntries(text, header) : rowEntries(text, { field, delimiter, header }, context.note);
      const entries = blocks ? blockEntries(lines) : lines;
      const { top, texts } = entries;
      if (texts.length < 2) return text;

      const keys = keysOf(entries);
      const placed = keys.some(Boolean) ? orderOf(keys, sorter, descending) : [];
      if (placed.length === 0) context.note('No line has anything to sort by with these options.');
      return top + arrange(texts, placed).join('\n');
    });
  },
});

function keyFinder(regex: string): (text: string) => string | undefined {
  const matcher = createMatcher({ find: regex, regex: true });
  return (text) => {
    const [match] = matcher(text);
    return match && (match.groups[0] ?? match.text);
  };
}

/** The indexes of the keys that can be placed, in order. */
function orderOf(keys: readonly (string | undefined)[], sorter: Sorter, descending: boolean): number[] {
  // Turning the list round before and after an ascending sort keeps equal lines in their order.
  if (descending)
    return orderOf(keys.toReversed(), sorter, false)
      .map((index) => keys.length - 1 - index)
      .reverse();
  if (keys.every((key) => key !== undefined)) return sorter(keys);
  const indexes = keys.map((_, index) => index).filter((index) => keys[index] !== undefined);
  return sorter(indexes.map((index) => keys[index] ?? '')).map((at) => indexes[at] ?? 0);
}

/** The placed texts, then the others as they came. */
function arrange(texts: readonly string[], placed: readonly number[]): string[] {
  const arranged = placed.map((index) => texts[index] ?? '');
  if (placed.length === texts.length) return arranged;
  const isPlaced = new Uint8Array(texts.length);
  for (const index of placed) isPlaced[index] = 1;
  return arranged.concat(texts.filter((_, index) => !isPlaced[index]));
}
