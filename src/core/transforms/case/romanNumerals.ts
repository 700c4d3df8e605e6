import { wordAfter, wordBefore } from '../../text/dots';

const LETTERS = 'IVXLCDMivx';
const NUMERAL = /^(?=..)M{0,3}(?:C[MD]|D?C{0,3})(?:X[CL]|L?X{0,3})(?:I[XV]|V?I{0,3})$/i;
/** No language has these as words, but for `vi` and `xi`. */
const PLAINLY_NUMERAL = /^(?!vi$|xi$)[ivx]+$/i;
/** What is counted in Roman numerals: parts of a work, events, and kings and popes. */
const COUNTED = new RegExp(
  `^(?:${(
    'part chapter book volume vol act scene section article title appendix phase stage episode class type level war ' +
    'bowl olympiad psalm henry edward george william charles james louis philip philippe ludwig gustaf alfonso felipe ' +
    'ramesses pius paul john leo clement innocent gregory benedict alexander adrian urban'
  ).replaceAll(' ', '|')})$`,
  'i',
);
const WORDS_TOO = /^(?:mix|div|di|mi|li|cd|cv|dc|md|mc|cm|mm|ml)$/i;

/** Whether the word between two offsets is a Roman numeral: `II` anywhere, `VI` after `HENRY`, `MIX` and `DI` nowhere. */
export function isRomanNumeral(text: string, start: number, end: number): boolean {
  if (!LETTERS.includes(text.charAt(start)) || !LETTERS.includes(text.charAt(end - 1))) return false;
  const word = text.slice(start, end);
  if (!NUMERAL.test(word) || WORDS_TOO.test(word)) return false;
  if (PLAINLY_NUMERAL.test(word)) return true;
  const isInCapitals = word === word.toUpperCase();
  if (!isInCapitals && !/^[ivx]+$/i.test(word)) return false;
  if (word.length > 3 || COUNTED.test(wordBefore(text, start - 1).replace(/\.$/, ''))) return true;
  // `VI. THE STORM` numbers a chapter.
  return (
    isInCapitals && text[end] === '.' && (start === 0 || text[start - 1] === '\n') && wordAfter(text, end + 2) !== ''
  );
}
