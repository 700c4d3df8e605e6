import type { Form } from '../language';
import type { Problem } from '../problem';
import type { Parts, Source } from './parts';

/** A guess at the next piece. The search checks it against every example. */
export interface Proposal {
  readonly source: Source;
  readonly forms: readonly Form[];
  /** What the examples say against it, beyond the cost of its forms. */
  readonly doubt?: number;
}

/** What is still to be written of each example's output. */
export interface Wanted {
  readonly rests: readonly string[];
  /** That of the first example. */
  readonly rest: string;
  /** It starts inside a word or a number. */
  readonly isAtSeam: boolean;
}

/** Prepares for a problem, and then guesses at the pieces that the wanted texts could start with. */
export type Proposer = (problem: Problem, parts: Parts) => (wanted: Wanted) => Iterable<Proposal>;

export const RECASINGS: readonly (readonly Form[])[] = [
  [],
  [{ kind: 'case', to: 'upper' }],
  [{ kind: 'case', to: 'lower' }],
  [{ kind: 'case', to: 'capital' }],
];

/** How many units agree, whatever their case, from `start` in the text and from the start of what is wanted. */
export function agreeing(text: string, start: number, wanted: string): number {
  let length = 0;
  for (; start + length < text.length && length < wanted.length; length++) {
    const x = text.charCodeAt(start + length);
    const y = wanted.charCodeAt(length);
    if (x === y) continue;
    // In ASCII, the two cases of a letter differ by one bit.
    if ((x | y) < 0x80 && (x ^ y) !== 0x20) break;
    const [a, b] = [text.charAt(start + length), wanted.charAt(length)];
    if (a.toUpperCase() !== b.toUpperCase() && a.toLowerCase()[0] !== b.toLowerCase()[0]) break;
  }
  return length;
}

/** The changes of case that could be needed for these texts to open what is wanted. */
export function recasingsFor(texts: readonly string[], { rests }: Wanted): readonly (readonly Form[])[] {
  if (texts.every((text, index) => rests[index]?.startsWith(text))) return RECASINGS.slice(0, 1);
  return texts.every((text, index) => agreeing(text, 0, rests[index] ?? '') === text.length) ? RECASINGS.slice(1) : [];
}

/** A text in lower case, without its spaces and marks. */
export function lettersOf(text: string): string {
  return text.toLowerCase().replace(/[^\da-z\x80-\uffff]/g, '');
}
