import { defineTransform } from '../../run/transform';
import { TextBuilder } from '../../text/builder';
import { quote } from '../../text/wording';
import { isDelimitedTable, isOneMarkdownTable } from '../signs/tables';
import { TABLE_OPTIONS } from '../tableOptions';
import { convertTable, sourceAt } from './eachTable';
import { readRecords, type Records } from './records';
import { noteTitle } from './rows';

export const csvToJson = defineTransform({
  id: 'csvToJson',
  title: 'Convert CSV to JSON',
  summary: 'Turns a table into a JSON array with an object for each row under the header.',
  details:
    'Cells stay strings without `types`. A repeated header becomes `name_2`, and an empty one `column3`. Blank rows and a title are ' +
    'left out. A short row is filled with empty strings; a cell beyond the header is an error.',
  keywords: [
    'table to json',
    'tsv to json',
    'markdown table to json',
    'objects',
    'records',
    'spreadsheet data to json',
    'pasted from excel to json',
    'parse csv',
  ],
  suits: (glimpse) => (isDelimitedTable(glimpse) ? 'sure' : isOneMarkdownTable(glimpse) && 'likely'),
  options: {
    ...TABLE_OPTIONS,
    types: { type: 'boolean', description: 'Write numbers, true, false and null without quotes; 007 stays text.' },
  },
  examples: [
    { input: 'id,name\n007,Bond', output: '[\n  {\n    "id": "007",\n    "name": "Bond"\n  }\n]' },
    {
      input: 'id,price\n007,1.50',
      options: { types: true },
      output: '[\n  {\n    "id": "007",\n    "price": 1.50\n  }\n]',
    },
  ],
  languageAfter: () => 'json',
  prepare:
    (options, { note }) =>
    (text, site) =>
      convertTable(...sourceAt(text, site, options), note, (table) => {
        const { columns, rows } = readRecords(table, options.titleLines === undefined, note);
        if (columns.length === 0) return text;
        noteTitle(table, 'left it out', note);

        const members = withUniqueNames(columns, note).map(({ name, index }, position) => ({
          index,
          opening: `${position > 0 ? ',' : ''}\n    ${JSON.stringify(name)}: `,
        }));
        const toJson = options.types ? typed : (cell: string) => JSON.stringify(cell);
        const json = new TextBuilder();
        for (const row of rows) {
          json.add(json.length > 0 ? ',\n  {' : '[\n  {');
          for (const { index, opening } of members) json.add(opening + toJson(row.value(index)));
          json.add('\n  }');
        }
        if (json.length > 0) return json.add('\n]').toString();
        note('The table has a header but no rows under it.');
        return '[]';
      }),
});

/** Digits stay as they are written. Spreadsheets save truth values in capitals. */
function typed(cell: string): string {
  if (/^(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|null)$/.test(cell)) return cell;
  return /^(?:[Tt]rue|TRUE|[Ff]alse|FALSE)$/.test(cell) ? cell.toLowerCase() : JSON.stringify(cell);
}

/** A JSON reader would keep only one of two members with the same name. */
function withUniqueNames(columns: Records['columns'], note: (message: string) => void): Records['columns'] {
  const taken = new Set(columns.map(({ name }) => name));
  const lastSuffix = new Map<string, number>();
  let hasNoted = false;
  return columns.map(({ name, index }) => {
    const base = name || `column${index + 1}`;
    let unique = base;
    let suffix = lastSuffix.get(base) ?? 1;
    if (name === '' || lastSuffix.has(base)) {
      while (taken.has(unique)) unique = `${base}_${++suffix}`;
      taken.add(unique);
      const problem = `Column ${index + 1} has ${name ? 'a repeated' : 'no'} name, so it is ${quote(unique)}.`;
      if (!hasNoted) note(`${problem} If the header is further down, set "titleLines".`);
      hasNoted = true;
    }
    if (name !== '') lastSuffix.set(base, suffix);
    return { name: unique, index };
  });
}
