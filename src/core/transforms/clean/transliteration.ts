import anyAscii from 'any-ascii';
import { withoutDiacritics } from '../../text/diacritics';
import { ATTACHED, kindAt, kindBefore, LETTER, LOWER, skipKinds, UPPER } from '../../text/kinds';

export const NON_ASCII = /[^\0-\x7f]/;

export const HAN = /\p{Script=Han}/u;
/** A fraction is spelt with digits, which must not run on from a number before it. */
export const FRACTION = /[¼-¾⅐-⅞]/;

const GERMAN: Readonly<Record<string, string>> = { ä: 'ae', ö: 'oe', ü: 'ue', Ä: 'Ae', Ö: 'Oe', Ü: 'Ue' };
/** The library's tables take long to load. With these and the accented letters, most Western text never needs them. */
const COMMON: Readonly<Record<string, string>> = {
  ...{ ß: 'ss', æ: 'ae', œ: 'oe', '\u00a0': ' ', '€': 'EUR', '…': '...' },
  ...{ '‘': "'", '’': "'", '“': '"', '”': '"', '„': '"', '«': '<<', '»': '>>', '–': '-', '—': '-' },
};
const EMOJI_NAME = /^:\w+:$/;
const IGNORED = /[\p{Default_Ignorable_Code_Point}\p{Cf}]/u;

/** Spells one code point in ASCII, or gives `undefined` if there is no way to. Compose the text first. */
export function spellerFor(locale: string | undefined): (codePoint: string) => string | undefined {
  const known = /^de(?:-|$)/.test(locale ?? '') ? { ...COMMON, ...GERMAN } : COMMON;
  return (codePoint) => {
    const plain = known[codePoint] ?? withoutDiacritics(codePoint);
    if (!NON_ASCII.test(plain)) return plain;
    if (IGNORED.test(codePoint)) return '';
    const spelling = anyAscii(codePoint);
    if (spelling === '') return isSilent(codePoint) ? '' : undefined;
    return EMOJI_NAME.test(spelling) ? undefined : spelling;
  };
}

/** What has no sound or shape of its own, such as a mark, or an alef, which only carries a vowel. */
function isSilent(codePoint: string): boolean {
  const kind = kindAt(codePoint, 0);
  return kind === ATTACHED || ((kind & LETTER) !== 0 && codePoint.length === 1 && !HAN.test(codePoint));
}

/** Puts the spelling of the letter from `start` to `end` in the case of its word: `Æon` is `Aeon`, `ÆON` is `AEON`. */
export function inCaseOfWord(spelling: string, text: string, start: number, end: number): string {
  if (spelling.length < 2) return spelling;
  const isSharpS = text[start] === 'ß';
  if (!isSharpS && kindAt(text, start) !== UPPER) return spelling;

  const next = kindAt(text, skipKinds(text, end, ATTACHED));
  const followsCapital = kindBefore(text, start) === UPPER;
  if (isSharpS) {
    // It is often left small in a word of capitals, as in STRAßE.
    return followsCapital && (next === UPPER || (next !== LOWER && kindBefore(text, start - 1) === UPPER))
      ? 'SS'
      : spelling;
  }
  if (next === LOWER) return text[start] === 'Ĳ' ? spelling : spelling.charAt(0) + spelling.slice(1).toLowerCase();
  return next === UPPER || followsCapital ? spelling.toUpperCase() : spelling;
}
