import { dialectOf } from '../../formats/json/json';
import { visitJsonRows, type RowVisitor } from '../../formats/json/jsonRows';
import { checkDelimiter, writeField } from '../../formats/tables/fields';
import { languageWith } from '../../formats/tables/table';
import { defineTransform } from '../../run/transform';
import { TextBuilder } from '../../text/builder';
import { toLf } from '../../text/lineEndings';
import { isBlank } from '../../text/whitespace';
import { isJsonRecords } from '../signs/json';

/** A spreadsheet would run these, even in quotes. */
const FORMULA = /^[=+\-@\t\r]/;
/** It only reads these as what they are: a number, perhaps an amount or a percentage, or a dash for nothing. */
const SIGNED_NUMBER = /^(?:[-+][$€£¥]?[.,]?\d(?:[\d.,]*\d)?(?:[eE][-+]?\d+)?%?|-)$/;

export const jsonToCsv = defineTransform({
  id: 'jsonToCsv',
  title: 'Convert JSON to CSV',
  summary: 'Turns a JSON array of objects or of arrays, or JSON Lines, into a table.',
  details:
    'The header has every name, in first-seen order. Numbers stay as they are written, `null` is an empty field, ' +
    'and a nested value is written as JSON unless `flatten` is set.',
  keywords: [
    'json to table',
    'json array to table',
    'export json',
    'jsonl',
    'ndjson',
    'flatten json',
    'open json in excel',
  ],
  suits: (glimpse) => isJsonRecords(glimpse) && 'likely',
  options: {
    delimiter: { type: 'text', nonEmpty: true, default: ',', description: 'What separates the fields.' },
    escapeFormulas: {
      type: 'boolean',
      default: true,
      description:
        'Put an apostrophe before a string that starts with =, +, - or @ and is no number, so that no spreadsheet runs it.',
    },
    flatten: { type: 'boolean', description: 'Give each member of a nested object a column, named as in home.city.' },
  },
  variants: [{ title: 'Convert JSON to TSV', options: { delimiter: '\t' }, keywords: ['json to tab separated'] }],
  examples: [
    { input: '[{"item": "tea", "price": 1.50}, {"item": "rice, red"}]', output: 'item,price\ntea,1.50\n"rice, red",' },
    { input: '{"id": 1, "home": {"city": "Oslo"}}', options: { flatten: true }, output: 'id,home.city\n1,Oslo' },
  ],
  languageAfter: ({ delimiter }) => languageWith(delimiter),
  prepare({ delimiter, escapeFormulas, flatten }, { note }) {
    checkDelimiter(delimiter);
    const toField = (text: string, isString: boolean) => {
      const isFormula = escapeFormulas && isString && FORMULA.test(text) && !SIGNED_NUMBER.test(text);
      if (isFormula) note('Strings that start like a formula were given an apostrophe. See "escapeFormulas".');
      return writeField(toLf(isFormula ? `'${text}` : text), delimiter);
    };

    return (json, site) => {
      if (isBlank(json)) return json;
      const dialect = dialectOf(site.reading());
      const visit = (visitor: RowVisitor) => visitJsonRows(json, visitor, { dialect, flatten });
      const columns = columnsOf(visit);
      if (columns.size === 0) {
        note('The JSON holds no values to make a table of.');
        return json;
      }

      const csv = new TextBuilder();
      const fields = [...columns.keys()].map((name) => (typeof name === 'string' ? toField(name, true) : ''));
      const endRow = () => {
        // Without a pair of quotes, a row of empty fields would read as a blank one.
        if (!fields.some(Boolean)) fields[0] = '""';
        csv.add(csv.length > 0 ? '\n' : '').add(fields.join(delimiter));
        fields.fill('');
      };
      if (!columns.has(0)) endRow();
      visit({
        cell(column, text, isString) {
          const place = columns.get(column);
          if (place !== undefined) fields[place] = toField(text, isString);
        },
        endRow,
        comment: () => note('The comments were dropped.'),
      });
      return csv.toString();
    };
  },
});

/** Each column's place in a row. */
function columnsOf(visit: (visitor: RowVisitor) => void): Map<string | number, number> {
  const isFilled = new Map<string | number, boolean>();
  const flattened = new Set<string | number>();
  visit({
    cell(column, text) {
      if (isFilled.get(column) !== true) isFilled.set(column, text !== '');
    },
    flattened: (name) => flattened.add(name),
    endRow: () => undefined,
  });
  // An object that is null in some rows has its columns already.
  const columns = [...isFilled].filter(([column, filled]) => filled || !flattened.has(column));
  return new Map(columns.map(([column], place) => [column, place]));
}
