// The fast path of the name styles. A test holds it equal to `NameScanner`, which has the whole of the rules.

import { ALPHANUMERIC, kindOf, LOWER, OTHER, UPPER } from '../../text/kinds';
import { CHUNK_LENGTH } from '../../text/unitBuilder';
import { IRREGULAR, mapUnit, type WordTables } from './caseTables';
import type { CaseWriter } from './caseWriter';
import { followsAcronym, isNameEnd, isSeparator } from './nameScanner';

export interface PlainStyle {
  readonly firstWord: WordTables;
  readonly laterWords: WordTables;
  /** One UTF-16 unit, or zero for none. */
  readonly separator: number;
}

/**
 * Writes on from the start of a word in one pass, for as long as words are regular letters and digits with at most
 * one separator between them. Returns the end of the last word that it wrote or, if there was none, `start`.
 */
export function writePlainName(
  { source, output }: CaseWriter,
  start: number,
  opensName: boolean,
  style: PlainStyle,
): number {
  const { units } = output;
  const { firstWord, laterWords, separator } = style;
  let { length } = output;
  // No unit becomes more than two.
  const limit = Math.min(source.length, start + ((CHUNK_LENGTH - length) >> 1));
  let { first: table, rest } = opensName ? firstWord : laterWords;
  let previous = OTHER;
  let done = start;
  let at = start;
  for (; at < limit; at++) {
    let unit = source.charCodeAt(at);
    let kind = kindOf(unit);
    let opensWord = false;
    if (!(kind & ALPHANUMERIC)) {
      if (!isSeparator(unit) || at + 1 === limit) break;
      unit = source.charCodeAt(at + 1);
      kind = kindOf(unit);
      if (!(kind & ALPHANUMERIC)) break;
      opensWord = true;
      done = at++;
    } else if (kind === UPPER && at > start) {
      if (!(previous & (LOWER | UPPER))) return done;
      opensWord = previous === LOWER || followsAcronym(source, at);
      if (opensWord) done = at;
    }
    if (opensWord) {
      output.length = length;
      if (separator !== 0) units[length++] = separator;
      ({ first: table, rest } = laterWords);
    }
    const mapped = mapUnit(table, unit);
    if (mapped === IRREGULAR) return done;
    units[length++] = mapped;
    table = rest;
    previous = kind;
  }
  if (!isNameEnd(source, at)) return done;
  output.length = length;
  return at;
}
