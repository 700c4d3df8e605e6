import type { Casing } from '../../text/casing';

const WORD_BREAK = /([ _-])/;
const CAPITAL = /[\p{Lu}\p{Lt}]/u;
const SMALL_LETTER = /\p{Ll}/u;
const CASED_LETTER = /\p{LC}/gu;

/** Gives a replacement the letter case of the text that it replaces: word by word, if they have as many words. */
export function inCaseOf(model: string, replacement: string, casing: Casing): string {
  if (CAPITAL.test(model) && SMALL_LETTER.test(model)) {
    const models = model.split(WORD_BREAK);
    const words = replacement.split(WORD_BREAK);
    if (models.length === words.length) {
      return words.map((word, index) => inCaseOfWhole(models[index] ?? '', word, casing)).join('');
    }
  }
  return inCaseOfWhole(model, replacement, casing);
}

function inCaseOfWhole(model: string, replacement: string, { upper, lower, upperFirst }: Casing): string {
  const [first, second] = model.matchAll(CASED_LETTER);
  if (!first) return replacement;
  if (!CAPITAL.test(model)) return lower(replacement);
  // One capital alone, as in "A" or "I", is the start of a sentence more often than it is shouting.
  if (second && !SMALL_LETTER.test(model)) return upper(replacement);

  const start = replacement.search(/[\p{L}\p{N}]/u);
  if (start < 0) return replacement;
  const rest = replacement.slice(start);
  return replacement.slice(0, start) + (CAPITAL.test(first[0]) ? upperFirst(rest) : rest.replace(/^./u, lower));
}
