import { TextwrightError } from '../../error';
import { isCode } from '../../formats/code';
import { listColumns } from '../../formats/tables/columns';
import type { Arguments, Glimpse } from '../../run/options';
import { defineTransform } from '../../run/transform';
import { splitLines } from '../../text/lines';
import { createMatcher } from '../../text/matching';
import { trimStart } from '../../text/whitespace';
import { TABLE_OPTIONS } from '../tableOptions';
import { HEADER_OPTION, reorder } from './reorder';
import { isAlphabetical, placesOf, SORT_OPTIONS, sorterFor } from './sortOrders';

export const sortLines = defineTransform({
  id: 'sortLines',
  title: 'Sort Lines',
  summary: 'Sorts lines alphabetically, or by number, size, length, version or address.',
  details:
    'Lines that compare equal keep their order, also when descending. Lines without the number, size, version, ' +
    'address or `key` go last. `numeric` reads thousands separators, decimal commas, `10_000` and `0xFF`. With ' +
    '`field` the text is read as a table: a row with line breaks in its quotes moves as one, `header` keeps a title ' +
    'on top too, and the cells `(20)` and `20-` are negative numbers.\n\n' +
    'In code and JSON an entry moves whole, with the comments and decorators above it, while commas and blank lines ' +
    'stay in place. Of one entry, such as an object in its braces, the inside is sorted. In Markdown each list and ' +
    "table is sorted where it stands. A Markdown table's header stays on top, and so does that of a CSV or TSV file; " +
    'a last row named Total stays below. What means something by its place stays too, and nothing passes it: ' +
    '`...rest`, `**kwargs`, `default:`, a YAML anchor that is in use.',
  keywords: ['alphabetical', 'sort alphabetical', 'sort list', 'sort by column', 'sort csv', 'sort table'],
  featured: true,
  options: {
    ...SORT_OPTIONS,
    field: {
      type: 'integer',
      byName: true,
      description: 'Sort by this column of a table: its name or its number; -1 is the last.',
      propose: ({ text, language }: Glimpse, { delimiter }: Arguments) =>
        listColumns(text, { language, delimiter: typeof delimiter === 'string' ? delimiter : undefined }),
    },
    delimiter: TABLE_OPTIONS.delimiter,
    key: { type: 'regex', description: 'Sort by the first match of this regex (by group 1 where there is one).' },
    ignoreIndent: { type: 'boolean', description: 'Ignore the whitespace at the start of each line.' },
    header: HEADER_OPTION,
    blocks: { type: 'boolean', description: 'Keep deeper-indented lines under their parent.' },
    groups: {
      type: 'choice',
      choices: { within: 'Sort each group alone', whole: 'Sort the groups as units, each by its first line' },
      description: 'What to do with groups of lines that blank lines part.',
    },
  },
  presets: [
    {
      id: 'sortLinesDescending',
      title: 'Sort Lines Descending',
      options: { descending: true },
      keywords: ['reverse alphabetical', 'reverse sort', 'sort r'],
    },
    {
      id: 'sortLinesNatural',
      title: 'Sort Lines in Natural Order',
      options: { order: 'natural' },
      keywords: ['human sort', 'alphanumeric', 'file2 before file10', 'natsort', 'like explorer'],
    },
    {
      id: 'sortLinesNumeric',
      title: 'Sort Lines by Number',
      options: { order: 'numeric' },
      keywords: ['sort by value', 'smallest number first', 'numbers ascending', 'sort n', 'price', 'amount'],
    },
  ],
  variants: [
    { title: 'Sort Lines by Length', options: { order: 'length' }, keywords: ['shortest first'] },
    {
      title: 'Sort Lines by Length, Longest First',
      options: { order: 'length', descending: true },
      keywords: ['length descending'],
    },
    {
      title: 'Sort Lines by Size',
      options: { order: 'size' },
      keywords: ['file size', 'bytes', 'kb', 'mb', 'gb', 'du', 'sort h', 'human readable sizes', 'smallest file'],
    },
    {
      title: 'Sort Lines by Version',
      options: { order: 'semver' },
      keywords: ['semver', 'version numbers', 'releases'],
    },
    { title: 'Sort Lines by IP Address', options: { order: 'ip' } },
    { title: 'Sort Lines by File Extension', options: { order: 'extension' }, keywords: ['file type'] },
    {
      title: 'Sort Lines by Code Point',
      options: { order: 'codePoint' },
      keywords: ['case sensitive', 'ascii order', 'byte order'],
    },
    { title: 'Sort Lines Ignoring Case', options: { ignoreCase: true }, keywords: ['case insensitive'] },
    {
      title: 'Sort Lines Within Each Group',
      options: { groups: 'within' },
      keywords: ['sort inside blocks', 'sort sections separately'],
    },
    { title: 'Sort Paragraphs', options: { groups: 'whole' }, keywords: ['sort groups', 'sort blocks'] },
  ],
  examples: [
    { input: 'pear\nÉclair\napple', output: 'apple\nÉclair\npear' },
    {
      input: 'item;price\ntea;12,5\nrice;3,75',
      options: { order: 'numeric', field: 2, header: true },
      output: 'item;price\nrice;3,75\ntea;12,5',
    },
    {
      input: '{\n  "zip": [\n    1\n  ],\n  "add": 2\n}',
      options: { syntax: 'json' },
      output: '{\n  "add": 2,\n  "zip": [\n    1\n  ]\n}',
    },
  ],
  wholeLines: true,
  prepare({ order, descending, ignoreCase, key, ignoreIndent, ...wishes }, context) {
    const { field } = wishes;
    if (field === '0') throw new TextwrightError('The option "field" counts from 1, or from -1 for the last.');
    const sorter = sorterFor({ order, ignoreCase }, context);
    const narrow = key === undefined ? undefined : keyFinder(key);
    const goesByName = isAlphabetical(order) && !narrow;

    const sort = (whole: readonly (string | undefined)[], inCode: boolean) => {
      const trimmed = ignoreIndent ? whole.map((text) => text && trimStart(text)) : whole;
      const keys = narrow ? trimmed.map((text) => (text === undefined ? text : narrow(text))) : trimmed;
      const source = field !== undefined ? 'cell' : inCode ? 'code' : 'line';
      const { places, placed } = placesOf(keys, (texts) => sorter(texts, source), descending);
      if (placed === 0 && keys.length > 1) context.note('No line has anything to sort by with these options.');
      return places;
    };

    return reorder(wishes, context, {
      lines(text) {
        const lines = splitLines(text);
        return sort(lines, false)
          .map((index) => lines[index])
          .join('\n');
      },
      entries: (list, _text, site) =>
        sort(
          list.map((entry) => (goesByName ? (entry.name ?? entry.key) : entry.key)),
          isCode(site.reading().language),
        ),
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
