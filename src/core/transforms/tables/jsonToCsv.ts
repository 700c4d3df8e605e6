import { checkDelimiter, writeField } from '../../formats/tables/fields';
import { defineTransform } from '../../run/transform';
import { TextBuilder } from '../../text/builder';
import { toLf } from '../../text/lineEndings';
import { isBlank } from '../../text/whitespace';
import { visitJsonRows } from './jsonRows';

/** A spreadsheet would run these, even in quotes. */
const FORMULA = /^[=+\-@\t\r]/;

export const jsonToCsv = defineTransform({
  id: 'jsonToCsv',
  title: 'Convert JSON to CSV',
  summary: 'Turns a JSON array of objects, or of arrays, into a table.',
  details:
    'The header has every name, in first-seen order. Numbers stay as they are written, `null` is an empty field, ' +
    'and a nested value is written as JSON.',
  keywords: ['tsv', 'table', 'spreadsheet', 'excel', 'export'],
  options: {
    delimiter: { type: 'text', nonEmpty: true, default: ',', description: 'What separates the fields.' },
    escapeFormulas: {
      type: 'boolean',
      default: true,
      description: 'Put an apostrophe before a string that starts with =, +, - or @, so that no spreadsheet runs it.',
    },
  },
  examples: [
    { input: '[{"item": "tea", "price": 1.50}, {"item": "rice, red"}]', output: 'item,price\ntea,1.50\n"rice, red",' },
  ],
  prepare({ delimiter, escapeFormulas }, { note }) {
    checkDelimiter(delimiter);
    const toField = (text: string, isString: boolean) => {
      const isFormula = escapeFormulas && isString && FORMULA.test(text);
      if (isFormula) note('Strings that start like a formula were given an apostrophe. See "escapeFormulas".');
      return writeField(toLf(isFormula ? `'${text}` : text), delimiter);
    };

    return (json) => {
      if (isBlank(json)) return json;
      const columns = columnsOf(json);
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
      visitJsonRows(json, {
        cell: (column, text, isString) => (fields[columns.get(column) ?? 0] = toField(text, isString)),
        endRow,
      });
      return csv.toString();
    };
  },
});

/** Each column's place in a row. */
function columnsOf(json: string): Map<string | number, number> {
  const columns = new Map<string | number, number>();
  visitJsonRows(json, {
    cell(column) {
      if (!columns.has(column)) columns.set(column, columns.size);
    },
    endRow: () => undefined,
  });
  return columns;
}
