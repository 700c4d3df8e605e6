import { readTable } from '../../formats/tables/table';
import { splitLines } from '../../text/lines';
import { isBlank, skipWhitespace } from '../../text/whitespace';
import { quote } from '../../text/wording';

/** What a sort moves about: lines, rows or blocks. */
export interface Entries {
  /** The text above them, which stays, with its line break. */
  readonly top: string;
  readonly texts: readonly string[];
  /** What each is sorted by. One that has nothing goes last. */
  readonly keys: readonly (string | undefined)[];
}

export function lineEntries(text: string, header: boolean): Entries {
  const lines = splitLines(text);
  const headerEnd = header ? lines.findIndex((line) => !isBlank(line)) + 1 : 0;
  const top = lines.splice(0, headerEnd).map((line) => `${line}\n`);
  return { top: top.join(''), texts: lines, keys: lines };
}

/** A table's rows, which may have line breaks in their quotes, each with one of its fields. */
export function rowEntries(
  text: string,
  { field, delimiter, header }: { field: number; delimiter: string | undefined; header: boolean },
  note: (message: string) => void,
): Entries {
  const { titles, scan } = readTable(text, { delimiter, titleLines: header ? undefined : 0 }, note);
  if (titles.length > 0) note(`Took ${quote(titles[0])} as a title, and the row below it as the header.`);
  const row = scan();
  while (header && row.nextRow() && row.isBlankRow());
  const top = text.slice(0, row.end + 1);
  const texts: string[] = [];
  const keys: (string | undefined)[] = [];
  while (row.nextRow()) {
    const index = field > 0 ? field - 1 : row.count + field;
    texts.push(row.row());
    keys.push(row.isBlankRow() || index < 0 ? undefined : row.value(index));
  }
  return { top, texts, keys };
}

/** Joins each entry with the deeper-indented ones below it, and any blank lines among those. */
export function blockEntries({ top, texts, keys }: Entries): Entries {
  const starts: number[] = [];
  let parentDepth = Infinity;
  let firstBlank = 0;
  for (let index = 0; index <= texts.length; index++) {
    const text = texts[index];
    if (text !== undefined && isBlank(text)) continue;
    const depth = skipWhitespace(text ?? '');
    if (depth <= parentDepth) {
      for (let start = firstBlank; start <= index && start < texts.length; start++) starts.push(start);
      parentDepth = depth;
    }
    firstBlank = index + 1;
  }
  return {
    top,
    texts: starts.map((start, block) => texts.slice(start, starts[block + 1]).join('\n')),
    keys: starts.map((start) => keys[start]),
  };
}
