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
 * Writes a name in one pass, if it is made of regular letters and digits with at most one separator between words.
 * Returns the offset just past it or, having written nothing, `start`.
 */
export function writePlainName({ source, output }: CaseWriter, start: number, style: PlainStyle): number {
  const { units } = output;
  const { firstWord, laterWords, separator } = style;
  let { length } = output;
  // No unit becomes more than two.
  const limit = Math.min(source.length, start + ((CHUNK_LENGTH - length) >> 1));
  let { first: table, rest } = firstWord;
  let previous = OTHER;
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
      at++;
    } else if (kind === UPPER && at > start) {
      if (!(previous & (LOWER | UPPER))) return start;
      opensWord = previous === LOWER || followsAcronym(source, at);
    }
    if (opensWord) {
      if (separator !== 0) units[length++] = separator;
      ({ first: table, rest } = laterWords);
    }
    const mapped = mapUnit(table, unit);
    if (mapped === IRREGULAR) return start;
    units[length++] = mapped;
    table = rest;
    previous = kind;
  }
  if (!isNameEnd(source, at)) return start;
  output.length = length;
  return at;
}
