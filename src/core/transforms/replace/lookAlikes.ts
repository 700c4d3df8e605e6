import { withoutDiacritics } from '../../text/diacritics';
import { splitCharacters } from '../../text/graphemes';
import { foldCase, type Fold } from './keyMatcher';

/** Cyrillic and Greek letters that look like a Latin one, in lower case or as capitals, and below them that letter. */
const TWINS = 'авеһнкморстухіјѕԁԛԝӏαβεζηικμνορτυχɑɡ';
const LATIN = 'abehhkmopctyxijsdqwlabezhikmvoptuxag';

/** Digits and signs that are typed for letters. */
const STAND_INS = new Map(
  Object.entries({ 0: 'o', 1: 'il', 3: 'e', 4: 'a', 5: 's', 7: 't', '@': 'a', $: 's', '!': 'i' }),
);

const ACCENT = /[\u0300-\u036f]/g;

/** One text for all the code points that might be taken for each other. `looksLike` then tells them apart. */
export function foldLookAlikes(codePoint: string): string {
  const letter = bareLetter(codePoint);
  const shape = STAND_INS.get(letter)?.charAt(0) ?? letter;
  // A 1 may stand for either, so they have to fold alike.
  return shape === 'l' ? 'i' : shape;
}

/**
 * Whether a text is the word, perhaps in disguise. That works one way only: `dárn` and `d4rn` pass for `darn`,
 * but `cono` does not pass for `coño`, nor a plain number for any word.
 */
export function looksLike(text: string, word: string, caseFold: Fold): boolean {
  if (text === word) return true;
  const wanted = splitCharacters(word);
  return (
    /\p{L}/u.test(text.normalize('NFKC')) &&
    splitCharacters(text).every((character, index) => passesFor(character, wanted[index] ?? '', caseFold))
  );
}

function passesFor(character: string, wanted: string, caseFold: Fold): boolean {
  if (character === wanted) return true;
  const spelling = (text: string) => Array.from(text.normalize('NFKC'), caseFold).join('');
  const letter = spelling(wanted);
  if (spelling(character) === letter) return true;
  // In other scripts a mark makes another letter: й is no disguise for и.
  const shape = toLatin(withoutDiacritics(spelling(character)));
  return shape === toLatin(letter) || STAND_INS.get(shape)?.includes(toLatin(letter)) === true;
}

/** Sheds accents, case, and wide, bold or circled forms. */
function bareLetter(codePoint: string): string {
  const [first = '', second] = codePoint.normalize('NFKD').replace(ACCENT, '');
  return toLatin(foldCase(withoutDiacritics(second === undefined ? first : codePoint)));
}

function toLatin(letter: string): string {
  return letter.length === 1 ? (LATIN[TWINS.indexOf(letter)] ?? letter) : letter;
}
