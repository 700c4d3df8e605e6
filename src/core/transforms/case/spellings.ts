import type { Casing } from '../../text/casing';
import { ALPHANUMERIC, ATTACHED, findKind, kindAt } from '../../text/kinds';
import { stemEnd } from './recaseProse';

/** Gives the spelling of what stands in a text at the start of a word, if it is a listed one. */
export type Speller = (text: string, start: number) => string | undefined;

/** A spelling may be more than a word, as `Node.js` is, so each is filed under its first word, the longest first. */
export function createSpeller(spellings: readonly string[], { fold }: Casing): Speller {
  const keyAt = (text: string, start: number) => fold(text.slice(start, stemEnd(text, start)));
  const byFirstWord = new Map<string, { lead: string; spelling: string; folded: string }[]>();
  for (const entry of spellings.toSorted((a, b) => b.length - a.length)) {
    const start = findKind(entry, 0, ALPHANUMERIC);
    const spelling = entry.slice(start);
    const key = keyAt(entry, start);
    const entries = byFirstWord.get(key) ?? [];
    entries.push({ lead: entry.slice(0, start), spelling, folded: fold(spelling) });
    byFirstWord.set(key, entries);
  }
  return (text, start) =>
    byFirstWord.get(keyAt(text, start))?.find(({ lead, spelling, folded }) => {
      const end = start + spelling.length;
      const endsWord = !(kindAt(text, end) & (ALPHANUMERIC | ATTACHED));
      return endsWord && text.endsWith(lead, start) && fold(text.slice(start, end)) === folded;
    })?.spelling;
}
