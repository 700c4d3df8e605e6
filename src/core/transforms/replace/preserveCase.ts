import type { Casing } from '../../text/casing';
import { characterEnd } from '../../text/graphemes';
import { ALPHANUMERIC, findKind, kindAt, LOWER, UPPER } from '../../text/kinds';

const WORD_BREAK = /([ _-])/;

/** Gives a replacement the letter case of the text that it replaces: word by word, if they have as many words. */
export function inCaseOf(model: string, replacement: string, casing: Casing): string {
  if (has(model, UPPER) && has(model, LOWER)) {
    const models = model.split(WORD_BREAK);
    const words = replacement.split(WORD_BREAK);
    if (models.length === words.length) {
      return words.map((word, index) => inCaseOfWhole(models[index] ?? '', word, casing)).join('');
    }
  }
  return inCaseOfWhole(model, replacement, casing);
}

function inCaseOfWhole(model: string, replacement: string, { upper, lower, upperFirst }: Casing): string {
  const first = findKind(model, 0, UPPER | LOWER);
  if (first === model.length) return replacement;
  if (!has(model, UPPER)) return lower(replacement);
  // One capital alone, as in "A" or "I", is the start of a sentence more often than it is shouting.
  if (!has(model, LOWER) && has(model.slice(characterEnd(model, first)), UPPER)) return upper(replacement);

  const start = findKind(replacement, 0, ALPHANUMERIC);
  const rest = replacement.slice(start);
  return replacement.slice(0, start) + (kindAt(model, first) === UPPER ? upperFirst(rest) : rest.replace(/^./u, lower));
}

function has(text: string, kind: number): boolean {
  return findKind(text, 0, kind) < text.length;
}
