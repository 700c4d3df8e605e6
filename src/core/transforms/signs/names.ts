import { isCode } from '../../formats/code';
import type { Glimpse } from '../../run/options';
import type { Fit } from '../../run/transform';
import { shapeOf, wordsOf, type FoundStyle } from '../case/styleOf';

const NAME = /^[_$]*\p{L}[\p{L}\p{M}\p{N}_-]{2,59}$/u;
/** Tokens and hashes have them; names hardly ever do. */
const DIGIT_INSIDE_A_WORD = /\d\p{Ll}/u;
const SHORTEST_MEAN_WORD = 2.5;
/** Outside code, `well-known`, `JavaScript` and `iPhone` are words. */
const NAME_IN_PROSE = /_|^\p{Ll}{2,}\p{Lu}\p{Ll}/u;

/** Makes the `suits` of a name style: it suits one name of several words in any of these other styles. */
export function suitsNameIn(...styles: readonly FoundStyle[]): (glimpse: Glimpse) => Fit {
  return ({ text, language }) => {
    if (!NAME.test(text) || DIGIT_INSIDE_A_WORD.test(text)) return false;
    if (!isCode(language) && !NAME_IN_PROSE.test(text)) return false;
    const shape = shapeOf(text);
    const isWords = shape.severalWords && text.length / wordsOf(text).length >= SHORTEST_MEAN_WORD;
    return isWords && shape.styles.some((style) => styles.includes(style)) && 'likely';
  };
}
