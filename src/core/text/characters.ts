import { TextBuilder } from './builder';
import { characterEnd, splitCharacters } from './graphemes';

const FIRST_COMBINING_MARK = '\u0300';

/** Rewrites each character as a reader sees it, holding only one at a time. */
export function mapCharacters(text: string, rewrite: (character: string, offset: number) => string): string {
  const result = new TextBuilder();
  let copied = 0;
  for (let start = 0, end; start < text.length; start = end) {
    end = characterEnd(text, start);
    const character = text.slice(start, end);
    const rewritten = rewrite(character, start);
    if (rewritten === character) continue;
    result.add(text.slice(copied, start)).add(rewritten);
    copied = end;
  }
  return result.add(text.slice(copied)).toString();
}

/** The one spelling of a character that can be written composed or decomposed, to compare it by. */
export function composed(character: string): string {
  return character.length === 1 && character < FIRST_COMBINING_MARK ? character : character.normalize();
}

/** Makes a test for whether a character is among those that a user listed. */
export function isOneOf(characters: string): (character: string) => boolean {
  const listed = new Set(splitCharacters(characters).map(composed));
  return (character) => listed.size > 0 && listed.has(composed(character));
}
