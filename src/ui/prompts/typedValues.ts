import { TextwrightError } from '../../core/error';
import { FieldScanner } from '../../core/formats/tables/fields';
import { isRecord, type Option } from '../../core/run/options';
import { toLf } from '../../core/text/lineEndings';
import { splitLines } from '../../core/text/lines';
import { isBlank, trim } from '../../core/text/whitespace';
import { quote } from '../../core/text/wording';

/** How one type of option is written in an input box. */
export interface Notation {
  readonly hint: string;
  /** `undefined` leaves the option out. What is not valid is returned as typed, for the option's own check to refuse. */
  read(typed: string): unknown;
  write(value: unknown): string;
  /** The value that the clipboard's text stands for, where it is worth offering. */
  readonly fromClipboard?: (text: string) => unknown;
}

/** `\s`, `\,` and `\=` are escapes only in lists and pairs, where spaces, commas and equals signs have a use. */
const MEANINGS: Readonly<Record<string, string>> = { n: '\n', t: '\t', s: ' ' };
const TEXT_ESCAPE = /\\([nt\\])/g;
const ITEM_ESCAPE = /\\([nts,=\\])/g;

const TEXT: Notation = {
  hint: String.raw`Type \n for a line break and \t for a tab.`,
  read: (typed) => unescaped(typed, TEXT_ESCAPE),
  write: (value) => escaped(textOf(value).replace(/\\(?=[nt\\\n\t])/g, '\\\\')),
};

const AS_TYPED: Notation = { hint: '', read: (typed) => typed || undefined, write: textOf };

const RANGE: Notation = { ...AS_TYPED, hint: 'Such as 3, -1, 2..5 or 2.., with commas between.' };

const NUMBER: Notation = {
  hint: '',
  read: (typed) => (isBlank(typed) ? undefined : /^\s*[+-]?(\d+\.?\d*|\.\d+)\s*$/.test(typed) ? Number(typed) : typed),
  write: textOf,
};

const LIST: Notation = {
  hint: String.raw`Put commas between items; type \, for a comma and \s for a space.`,
  read(typed) {
    const parts = splitAt(typed, ',');
    const items = parts.filter((item) => !isBlank(item));
    // A lone comma or space separates nothing, so it must be the item itself.
    if (items.length === 0) return typed === '' ? undefined : [typed];
    if (parts.slice(0, -1).some(isBlank)) throw new TextwrightError(String.raw`An item is empty. Type \, for a comma.`);
    return items.map(readItem);
  },
  write: (value) => (Array.isArray(value) ? value.map(writeItem).join(', ') : ''),
  fromClipboard: nonBlankLines,
};

/** Regexes have commas and backslashes of their own, and `|` for alternatives. */
const ONE_REGEX: Notation = {
  hint: '',
  read: (typed) => (typed === '' ? undefined : [typed]),
  write: (value) => (Array.isArray(value) ? value.map(textOf).join('|') : ''),
};

const PAIRS: Notation = {
  hint: String.raw`Such as cat=dog, red=blue; type \, and \= for those signs.`,
  read(typed) {
    const items = splitAt(typed, ',').filter((item) => !isBlank(item));
    const pairs = items.map((item) => pairOf(item, splitAt(item, '='), '=').map(readItem));
    return pairs.length > 0 ? (Object.fromEntries(pairs) as unknown) : undefined;
  },
  write: (value) =>
    (Array.isArray(value) ? value.filter(Array.isArray) : Object.entries(isRecord(value) ? value : {}))
      .map((pair) => pair.map(writeItem).join('='))
      .join(', '),
  fromClipboard(text) {
    const lines = nonBlankLines(text);
    const separator = ['\t', '=>', '=', ','].find((sign) => lines.every((line) => line.includes(sign))) ?? '=';
    const pairs = separator.startsWith('=')
      ? lines.map((line) => pairOf(line, line.split(separator), separator).map(trim))
      : twoColumns(lines.join('\n'), separator);
    return Object.fromEntries(pairs) as unknown;
  },
};

export function notationFor(option: Option, isRegex: boolean): Notation {
  switch (option.type) {
    case 'integer':
    case 'number':
      return NUMBER;
    case 'range':
      return RANGE;
    case 'list':
    case 'choices':
      return isRegex ? ONE_REGEX : LIST;
    case 'pairs':
      return PAIRS;
    default:
      return isRegex ? AS_TYPED : TEXT;
  }
}

function textOf(value: unknown): string {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
}

function escaped(text: string): string {
  return toLf(text).replaceAll('\n', '\\n').replaceAll('\t', '\\t');
}

function unescaped(typed: string, escape: RegExp): string {
  return typed.replace(escape, (_escape, letter: string) => MEANINGS[letter] ?? letter);
}

function readItem(typed: string): string {
  return unescaped(typed.replace(/^ +|(?<! ) +$/g, ''), ITEM_ESCAPE);
}

function writeItem(value: unknown): string {
  return escaped(textOf(value).replace(/[\\,=]/g, '\\$&')).replace(/^ | $/g, '\\s');
}

/** Splits at each `separator` that no backslash escapes, and leaves the escapes in. */
function splitAt(typed: string, separator: string): string[] {
  const parts: string[] = [];
  let start = 0;
  for (let at = 0; at < typed.length; at += typed[at] === '\\' ? 2 : 1) {
    if (typed[at] !== separator) continue;
    parts.push(typed.slice(start, at));
    start = at + 1;
  }
  return [...parts, typed.slice(start)];
}

function pairOf(item: string, [key = '', ...value]: string[], separator: string): string[] {
  if (value.length === 0) throw new TextwrightError(`${quote(trim(item))} is not a pair. Write it as old=new.`);
  return [key, value.join(separator)];
}

/** Cells as a spreadsheet or a CSV file has them. */
function twoColumns(text: string, delimiter: string): string[][] {
  const rows = [];
  for (const scanner = new FieldScanner(text, delimiter); scanner.nextRow();) {
    if (scanner.count !== 2) throw new TextwrightError(`${quote(scanner.row())} is not a pair. Copy just two columns.`);
    rows.push(scanner.values());
  }
  return rows;
}

function nonBlankLines(text: string): string[] {
  return splitLines(toLf(text)).filter((line) => !isBlank(line));
}
