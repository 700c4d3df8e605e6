import type { Casing } from '../../text/casing';
import { findKind, kindAt, LOWER, UPPER } from '../../text/kinds';
import { CaseWriter, type WordCase } from './caseWriter';
import { NameScanner, type Splitting } from './nameScanner';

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
  const word = new NameScanner(text, style);
  let written = 0;
  while (word.next()) {
    const { start, end, opensName } = word;
    if (opensName) writer.write(written, start, 'keep');
    else if (separator !== '') writer.add(separator);
    const wordCase = opensName ? first : rest;
    const isKept = keepAcronyms && wordCase === 'capitalize' && isAcronym(text.slice(start, end));
    writer.write(start, end, isKept ? 'keep' : wordCase);
    written = end;
  }
  writer.write(written, text.length, 'keep');
  return writer.toString();
}

/** `URL`, `MP3`, and the plural `URLs`. */
function isAcronym(word: string): boolean {
  return kindAt(word, 0) === UPPER && /^(?:s\d*)?$/.test(word.slice(findKind(word, 0, LOWER)));
}
