import { TextwrightError } from '../../error';
import { shorten } from '../../text/graphemes';
import { isRange, parseRanges, type Ranges } from '../../text/ranges';
import { trim } from '../../text/whitespace';
import { quote, unknownName } from '../../text/wording';
import { hasHeader, headerOf } from './header';
import { readTable, tablesOnPage, type Hints, type Table } from './table';

const SAMPLE_CHARACTERS = 40;
/** A name in quotes, which may hold commas, or whatever stands before the next comma. */
const PART = /(?:^|,)( *"(?:[^"]|"")*" *(?=,|$)|[^,]*)/g;

/**
 * The position of the column that a user wrote: counted from 1, or from the end if it is negative. A number is a
 * position; anything else, or a number in quotes, is a name in the table's first row.
 */
export function findColumn(table: Table, written: string): number {
  if (!isPosition(written)) return findName(headerOf(table).names, written);
  if (Number(written) === 0) throw new TextwrightError('Columns count from 1, so 0 is not one.');
  return Number(written);
}

/** Whether a column is given by its number, so that the table needs no header. */
export function isPosition(written: string): boolean {
  return /^ *-?\d+ *$/.test(written);
}

/** Reads a range in which a column's name can stand for its position, as in `age,name` or `city..`. */
export function findColumns(table: Table, written: string): Ranges {
  if (written.split(',').every(isRange)) return parseRanges(written);
  const { names } = headerOf(table);
  const parts = positionIn(names, written) ? [written] : Array.from(written.matchAll(PART), ([, part = '']) => part);
  return parts.flatMap((part) => {
    // Without a letter it is more likely a range that was mistyped than a name.
    if (isRange(part) || (!positionIn(names, part) && /^[-\d. ]*$/.test(part))) return parseRanges(part);
    const dots = positionIn(names, part) ? -1 : part.indexOf('..');
    const ends = dots < 0 ? [part] : [part.slice(0, dots), part.slice(dots + 2)];
    return parseRanges(
      ends.map((end) => (trim(end) === '' || isPosition(end) ? end : findName(names, end))).join('..'),
    );
  });
}

/**
 * The columns of the table that a text starts with, for a prompt to offer. Each `value` reads back as its column, alone
 * or in a comma list. A text that is no table has none.
 */
export function listColumns(text: string, hints: Hints): { label: string; value: string | number }[] {
  const [span] = tablesOnPage(text, hints);
  try {
    const table = readTable(text.slice(span?.start, span?.end), hints, () => undefined);
    const { names } = headerOf(table);
    const isNamed = hasHeader(table);
    if (names.length < 2 && !isNamed) return [];
    const times = new Map<string, number>();
    for (const name of names) times.set(name, (times.get(name) ?? 0) + 1);
    return names.map((name, index) => {
      const shown = shorten(name.replace(/\s+/g, ' '), SAMPLE_CHARACTERS);
      if (!isNamed || name === '') return { label: `${index + 1}${shown && `: ${shown}`}`, value: index + 1 };
      const readsBack = times.get(name) === 1 && !isRange(name) && !/[,"\\\n]/.test(name) && name === trim(name);
      return { label: shown, value: readsBack ? name : index + 1 };
    });
  } catch (error) {
    if (error instanceof TextwrightError) return [];
    throw error;
  }
}

function findName(names: readonly string[], written: string): number {
  const position = positionIn(names, written);
  if (position > 0) return position;
  const known = names.filter(Boolean).map((name) => shorten(name, 2 * SAMPLE_CHARACTERS));
  if (known.length > 0) throw new TextwrightError(unknownName('column', trim(written), known));
  throw new TextwrightError(`The table has no header, so no column is named ${quote(trim(written))}.`);
}

/** 0 if no column has the name. Case, and Markdown's marks around a name, count only to tell two names apart. */
function positionIn(names: readonly string[], written: string): number {
  const bare = trim(written);
  const name = /^".*"$/s.test(bare) ? bare.slice(1, -1).replaceAll('""', '"') : bare;
  if (name === '') return 0;
  const plain = (text: string) =>
    text
      .replace(/^[*_`]{1,3}|[*_`]{1,3}$/g, '')
      .normalize()
      .toLowerCase();
  const sought = plain(name);
  return names.indexOf(name) + 1 || names.findIndex((other) => other !== '' && plain(other) === sought) + 1;
}
