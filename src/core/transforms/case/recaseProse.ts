import { findAddresses } from '../../formats/addresses/addresses';
import type { Casing } from '../../text/casing';
import { ALPHANUMERIC, ATTACHED, findKind, kindAt, LETTER, skipKinds } from '../../text/kinds';
import { CaseWriter } from './caseWriter';

/** Apostrophes, closing quotes and the Catalan middle dot. Letters straight after one go on the word before it. */
const JOINS_ENDING = `'’´"”»›·`;

export interface ProseRules {
  /** Writes the word between two offsets. It may go on up to `limit`, and returns the offset that it got to. */
  word(writer: CaseWriter, start: number, end: number, limit: number): number;
  /** Hears of a URL or an e-mail address, which is copied as it is. */
  address?(start: number): void;
}

/** Hands each word of a text to the rules, and copies everything else. */
export function recaseProse(text: string, casing: Casing, rules: ProseRules): string {
  const writer = new CaseWriter(text, casing);
  let written = 0;
  const writeWordsBefore = (limit: number) => {
    for (let start; (start = findKind(text, written, ALPHANUMERIC)) < limit;) {
      writer.write(written, start, 'keep');
      written = rules.word(writer, start, Math.min(wordEnd(text, start), limit), limit);
    }
  };
  for (const { start, end } of findAddresses(text)) {
    writeWordsBefore(start);
    rules.address?.(start);
    if (end > written) writer.write(written, (written = end), 'keep');
  }
  writeWordsBefore(text.length);
  writer.write(written, text.length, 'keep');
  return writer.output.take();
}

/** Where a word ends, without any ending such as `'s`. */
export function stemEnd(text: string, start: number): number {
  return skipKinds(text, start, ALPHANUMERIC | ATTACHED);
}

function wordEnd(text: string, start: number): number {
  let end = stemEnd(text, start);
  while (joinsEnding(text, end)) end = stemEnd(text, end + 1);
  return end;
}

function joinsEnding(text: string, at: number): boolean {
  if (!(kindAt(text, at + 1) & LETTER) || text[at] === ' ') return false;
  return JOINS_ENDING.includes(text.charAt(at)) || /^\(s\)/i.test(text.slice(at, at + 3));
}
