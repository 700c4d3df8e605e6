import { characterEnd } from '../../text/graphemes';
import { ALPHANUMERIC, findKind, kindAt, LOWER, UPPER } from '../../text/kinds';
import type { WordCase } from './caseTables';
import type { CaseWriter } from './caseWriter';
import { hasOwnCapitals } from './mixedCase';
import type { ProseLine } from './proseLine';
import { stemEnd } from './recaseProse';
import { isRomanNumeral } from './romanNumerals';

/** `3D` and `4K`, but not `1990S`. */
const NUMBER_WITH_CAPITAL = /^\d+[A-RT-Z]$/;
const SCOTTISH_NAME = /^(?:mc[A-Z][a-z]|MC[A-Z]{3})/;
/** `'Ll` and `'Re` are slips, where the `Brien` of `O'Brien` is a name. */
const SHORTEST_NAME = 3;

/** Writes a word in a letter case, but for the capitals that are its own: `NASA's`, `iPhone`, `O'Brien`, `II`. */
export function writeKeepingCapitals(
  writer: CaseWriter,
  line: ProseLine,
  start: number,
  end: number,
  wordCase: WordCase,
): void {
  const { source: text } = writer;
  const stem = stemEnd(text, start);
  if (
    stem - start > 1 &&
    isRomanNumeral(text, start, stem) &&
    (wordCase === 'capitalize' || kindAt(text, start) === UPPER)
  ) {
    writer.output.add(text.slice(start, stem).toUpperCase());
  } else if (findKind(text, start + 1, UPPER, end) === end) {
    writer.write(start, end, wordCase);
    return;
  } else if (isAcronym(text.slice(start, end), line)) {
    writer.write(start, end, 'keep');
    return;
  } else if (
    wordCase === 'capitalize' &&
    SCOTTISH_NAME.test(text.slice(start, stem)) &&
    !isAcronym(text.slice(start, stem), line)
  ) {
    writer.write(start, start + 2, 'capitalize');
    writer.write(start + 2, stem, 'capitalize');
  } else {
    writer.write(start, stem, keepsCapitals(text.slice(start, stem), line) ? 'keep' : wordCase);
  }
  writeEndings(writer, line, stem, end);
}

/** Writes what follows an apostrophe or a bracket inside a word. */
function writeEndings(writer: CaseWriter, line: ProseLine, from: number, end: number): void {
  const { source: text } = writer;
  while (from < end) {
    const start = findKind(text, from, ALPHANUMERIC, end);
    const part = text.slice(start, Math.min(stemEnd(text, start), end));
    const isName = part.length >= SHORTEST_NAME && (isCapitalized(part) || keepsCapitals(part, line));
    writer.write(from, (from = start + part.length), isName ? 'keep' : 'lower');
  }
}

/** Whether a word without an ending is an acronym, or a name with capitals inside it. */
export function keepsCapitals(word: string, line: ProseLine): boolean {
  if (findKind(word, 0, LOWER) === word.length) return isAcronym(word, line);
  return findKind(word, characterEnd(word, 0), UPPER) < word.length && hasOwnCapitals(word, line.hasSlips);
}

/** `NASA` and `H2O`, on a line that is not all in capitals. */
function isAcronym(word: string, line: ProseLine): boolean {
  if (findKind(word, 0, LOWER) < word.length) return false;
  const first = findKind(word, 0, UPPER);
  const hasTwoCapitals = first < word.length && findKind(word, characterEnd(word, first), UPPER) < word.length;
  return (hasTwoCapitals && !line.isShouted()) || NUMBER_WITH_CAPITAL.test(word);
}

function isCapitalized(word: string): boolean {
  return kindAt(word, 0) === UPPER && findKind(word, characterEnd(word, 0), UPPER) === word.length;
}
