import type { Casing } from '../../text/casing';
import { SILENT } from '../../text/dots';
import { ALPHANUMERIC, ATTACHED, findKind, kindAt, LETTER, skipKinds } from '../../text/kinds';
import { CaseWriter } from './caseWriter';

/** Apostrophes, closing quotes and brackets, and the Catalan middle dot. Letters straight after one go on its word. */
const JOINS_ENDING = `'’´"”»›·)]${SILENT}`;
/** The ending in `cache(es)`. */
const IN_BRACKETS = /^\([a-z]{1,3}\)/i;

/** Writes the word between two offsets. It may go on further, and returns the offset that it got to. */
export type WordRule = (writer: CaseWriter, start: number, end: number) => number;

/** Hands each word of a text to the rule, and copies everything else. */
export function recaseProse(text: string, casing: Casing, rule: WordRule): string {
  const writer = new CaseWriter(text, casing);
  let written = 0;
  for (let start; (start = findKind(text, written, ALPHANUMERIC)) < text.length;) {
    writer.write(written, start, 'keep');
    written = rule(writer, start, wordEnd(text, start));
  }
  writer.write(written, text.length, 'keep');
  return writer.output.take();
}

/** Where a word ends, without any ending such as `'s`. */
export function stemEnd(text: string, start: number): number {
  return skipKinds(text, start, ALPHANUMERIC | ATTACHED);
}

function wordEnd(text: string, start: number): number {
  for (let end = stemEnd(text, start); ;) {
    if (text[end] === ' ') return end;
    // Markup may close before an ending: `**Ann**'s`.
    const joint = text[end] === SILENT && !(kindAt(text, end + 1) & LETTER) ? end + 1 : end;
    if (!joinsEnding(text, joint)) return end;
    end = stemEnd(text, joint + 1);
  }
}

function joinsEnding(text: string, at: number): boolean {
  if (!(kindAt(text, at + 1) & LETTER)) return false;
  return JOINS_ENDING.includes(text.charAt(at)) || (text[at] === '(' && IN_BRACKETS.test(text.slice(at, at + 5)));
}
