import { isCode } from '../../formats/code';
import { itemsByLine, nameOf } from '../../formats/entries';
import { defineTransform } from '../../run/transform';
import { casingFor } from '../../text/casing';
import { mapLines } from '../../text/lines';
import { replaceSpans } from '../../text/matching';
import { isAlphabetical, placesOf, SORT_OPTIONS, sorterFor } from './sortOrders';
import { pastMark } from './wholeLines';

const NUMBER = /^[+-]?\d+(?:\.\d+)?$/;

export const sortItems = defineTransform({
  id: 'sortItems',
  title: 'Sort Items in Each Line',
  summary: 'Sorts the items within each line, or within its one bracketed list.',
  details:
    'Quotes and brackets keep an item whole. The delimiters and their spacing stay in place, as do a label or ' +
    'keyword before the list and a comment after it. A line with several bracketed lists stays.',
  keywords: [
    'sort words',
    'sort words in a line',
    'sort comma separated values',
    'sort inline list',
    'sort array',
    'sort imports in braces',
    'sort arguments',
    'sort css classes',
    'sort horizontally',
    'alphabetize words',
    'sort within line',
    'tags',
  ],
  options: {
    delimiter: {
      type: 'text',
      nonEmpty: true,
      description: 'What parts the items; by default a tab, semicolon, comma, pipe or space is detected.',
    },
    ...SORT_OPTIONS,
    order: { ...SORT_OPTIONS.order, auto: true, description: 'What to sort by; a list of numbers goes by value.' },
    unique: { type: 'boolean', description: 'Keep only the first of equal items.' },
  },
  variants: [
    { title: 'Sort Items in Each Line Descending', options: { descending: true } },
    { title: 'Sort Numbers in Each Line', options: { order: 'numeric' }, keywords: ['sort numeric array'] },
  ],
  examples: [
    { input: 'pear, fig, apple', output: 'apple, fig, pear' },
    {
      input: 'import { zip, add } from "x";',
      options: { syntax: 'typescript' },
      output: 'import { add, zip } from "x";',
    },
  ],
  prepare({ delimiter, order: given, descending, ignoreCase, unique }, context) {
    const order = given ?? SORT_OPTIONS.order.default;
    const byOrder = sorterFor({ order, ignoreCase }, context);
    const byValue = sorterFor({ order: 'numeric', ignoreCase }, context);
    const { fold } = casingFor(context.locale);
    return (whole, site) =>
      pastMark((text) => {
        const reading = site.reading();
        const source = isCode(reading.language) ? 'code' : 'line';
        const itemsOn = itemsByLine(text, reading, delimiter);
        let lists = 0;
        const result = mapLines(text, (line, index) => {
          const spans = itemsOn(index);
          if (spans.length < 2) return line;
          lists++;
          const all = spans.map(({ start, end }) => line.slice(start, end));
          const items = unique ? firstsBy(all, (item) => nameOf(ignoreCase ? fold(item) : item)) : all;
          const keys = isAlphabetical(order) ? items.map((item) => nameOf(item)) : items;
          const sorter = given === undefined && items.every((item) => NUMBER.test(item)) ? byValue : byOrder;
          const { places } = placesOf(keys, (texts) => sorter(texts, source), descending);
          const filled = spans.slice(0, items.length).map((span, at) => ({
            start: span.start,
            end: at === items.length - 1 ? (spans.at(-1)?.end ?? span.end) : span.end,
            item: items[places[at] ?? 0] ?? '',
          }));
          return replaceSpans(line, filled, ({ item }) => item);
        });
        if (lists === 0) context.note('No line is or holds just one list. Select the items, or set "delimiter".');
        return result;
      })(whole);
  },
});

function firstsBy(items: readonly string[], keyOf: (item: string) => string): string[] {
  const seen = new Set<string>();
  return items.filter((item) => seen.size < seen.add(keyOf(item)).size);
}
