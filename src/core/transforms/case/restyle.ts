import type { Casing } from '../../text/casing';
import { findKind, kindAt, LOWER, UPPER } from '../../text/kinds';
import { CASE_TABLES, type WordCase } from './caseTables';
import { CaseWriter } from './caseWriter';
import { NameScanner, type Splitting } from './nameScanner';
import { writePlainName, type PlainStyle } from './plainName';

/** A way to write a name. */
export interface NameStyle extends Splitting {
  readonly first: WordCase;
  readonly rest: WordCase;
  readonly separator: string;
  /** A word in capitals stays so where the style would give it one capital. */
  readonly keepAcronyms?: boolean;
}

export const NAME_STYLES = {
  camel: { first: 'lower', rest: 'capitalize', separator: '' },
  pascal: { first: 'capitalize', rest: 'capitalize', separator: '' },
  snake: { first: 'lower', rest: 'lower', separator: '_' },
  constant: { first: 'upper', rest: 'upper', separator: '_' },
  kebab: { first: 'lower', rest: 'lower', separator: '-' },
  dot: { first: 'lower', rest: 'lower', separator: '.' },
  path: { first: 'lower', rest: 'lower', separator: '/' },
  header: { first: 'capitalize', rest: 'capitalize', separator: '-' },
} as const satisfies Record<string, NameStyle>;

/** Writes every name in a text in one style, and leaves what lies between names. */
export function restyle(text: string, style: NameStyle, casing: Casing): string {
  const { first, rest, separator, keepAcronyms = false } = style;
  const writer = new CaseWriter(text, casing);
  const scanner = new NameScanner(text, style);
  const plainStyle = casing.isNeutral ? asPlain(style) : undefined;
  while (scanner.findWord()) {
    const { start, opensName } = scanner;
    if (opensName) writer.write(scanner.end, start, 'keep');
    else writer.output.add(separator);
    if (plainStyle && (scanner.end = writePlainName(writer, start, opensName, plainStyle)) > start) continue;
    const end = scanner.readWord();
    const wordCase = opensName ? first : rest;
    const isKept = keepAcronyms && wordCase === 'capitalize' && isAcronym(text.slice(start, end));
    writer.write(start, end, isKept ? 'keep' : wordCase);
  }
  writer.write(scanner.end, text.length, 'keep');
  return writer.output.take();
}

/** The style as the fast path takes it, if it can. */
function asPlain(style: NameStyle): PlainStyle | undefined {
  const { separator, keepAcronyms = false, splitAcronyms = false, splitDigits = false } = style;
  const [firstWord, laterWords] = [CASE_TABLES[style.first], CASE_TABLES[style.rest]];
  if (!firstWord || !laterWords || keepAcronyms || splitAcronyms || splitDigits) return undefined;
  return { firstWord, laterWords, separator: separator === '' ? 0 : separator.charCodeAt(0) };
}

/** `URL`, `MP3`, and the plural `URLs`. */
function isAcronym(word: string): boolean {
  return kindAt(word, 0) === UPPER && /^(?:s\d*)?$/.test(word.slice(findKind(word, 0, LOWER)));
}
