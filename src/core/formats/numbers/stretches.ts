// The parts of a document that hold its values, and how numbers are written in each.

import type { Span } from '../../text/matching';
import { isCode } from '../code';
import { LITERAL, type Reading } from '../reading';
import { isPlainlyDelimited } from '../tables/delimiters';
import { FieldScanner } from '../tables/fields';
import { hasHeader, headerOf } from '../tables/header';
import { isTableLanguage } from '../tables/table';
import { findCompounds } from './compounds';
import { codeNotation, findLiterals } from './literals';
import { COMMA_MARKS, proseNotation, type Notation } from './notation';

export interface Stretch extends Span {
  readonly notation: Notation;
  /** It is a number in code, and its sign if it has one. */
  readonly isLiteral?: true;
  /** It is a table's field. If it has no quotes, this is the delimiter that it must not come to hold. */
  readonly field?: { readonly delimiter: string | undefined };
}

/** A first row of names with nothing but commas between them. */
const CSV_HEADER = /^(?=[^\n]{0,2000}\n)[a-z_][\w ]*(?<! )(?:,[a-z_][\w ]*(?<! ))+\n/i;
const SAMPLE = 2000;

/** In code its number literals, in a table its fields, and otherwise the whole text. */
export function numberStretches(text: string, reading: Reading, locale: string | undefined): Iterable<Stretch> {
  if (!isCode(reading.language)) return fieldStretches(text, reading, locale);
  const [compound] = text.length < SAMPLE ? findCompounds(text) : [];
  const literals = compound?.start === 0 && compound.end === text.length ? undefined : findLiterals(text, reading);
  const notation = codeNotation(reading.language);
  return (
    literals?.map(({ start, end }) => ({ start, end, notation, isLiteral: true })) ??
    fieldStretches(text, reading, locale)
  );
}

/** In a table the fields under its header, and otherwise the whole text. */
export function* fieldStretches(text: string, reading: Reading, locale: string | undefined): Iterable<Stretch> {
  const { language, inside, before, after } = reading;
  const notation = language === LITERAL && !inside ? ({ isPlain: true } as const) : proseNotation(locale);
  const isTable =
    language === undefined
      ? before === '' && CSV_HEADER.test(text) && isPlainlyDelimited(text)
      : isTableLanguage(language);
  const rowBefore = isTable ? before.slice(before.lastIndexOf('\n') + 1) : '';
  if (!isTable || rowBefore.split('"').length % 2 === 0) {
    yield { start: 0, end: text.length, notation };
    return;
  }

  const sample = before.slice(0, SAMPLE) + text.slice(0, SAMPLE) + after.slice(0, SAMPLE);
  const delimiter = language === 'tsv' ? '\t' : delimiterOf(sample);
  const hasDecimalCommas = delimiter === ';' && /\d,\d\d?(?!\d)/.test(sample);
  const inFields = hasDecimalCommas ? { marks: COMMA_MARKS } : notation;
  const table = { form: 'delimited', scan: (from = 0) => new FieldScanner(text, delimiter, from, 'loose') };
  const rows = table.scan(before === '' && hasHeader(table) ? headerOf(table).bodyStart : 0);
  while (rows.nextRow()) {
    for (let index = 0; index < rows.count; index++) {
      const [start, end] = [rows.fieldStart(index), rows.fieldEnd(index)];
      const isQuoted = /^ *"/.test(rows.written(index));
      yield { start, end, notation: inFields, field: { delimiter: isQuoted ? undefined : delimiter } };
    }
  }
}

/** Where decimals have commas, a `.csv` file has semicolons. */
function delimiterOf(sample: string): string {
  const [firstRow = ''] = sample.replace(/"[^"]*"/g, '').split('\n', 1);
  return firstRow.includes(';') && firstRow.split(';').length >= firstRow.split(',').length - 1 ? ';' : ',';
}
