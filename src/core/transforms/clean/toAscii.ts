import { defineTransform } from '../../run/transform';
import { composed, mapCharacters } from '../../text/characters';
import { DIGIT, kindBefore } from '../../text/kinds';
import { FRACTION, inCaseOfWord, NON_ASCII, spellerFor } from './transliteration';

const MAX_REMEMBERED = 50_000;

export const toAscii = defineTransform({
  id: 'toAscii',
  title: 'Convert to ASCII',
  summary: 'Spells every script, dash, quote and ligature in plain ASCII.',
  details:
    'Capitals follow the word: `Æon` gives `Aeon` and `ÆON` gives `AEON`. With the locale `de`, umlauts are ' +
    'written `ae`, `oe` and `ue`. An emoji gets the fallback.',
  keywords: [
    'transliterate',
    'romanize',
    'latin letters',
    'unicode to ascii',
    'cyrillic to latin',
    'greek',
    'russian',
    'pinyin',
    'unidecode',
    'ascii fold',
    'replace non-ascii',
    'plain ascii',
    'english letters',
    'iconv',
    'closest ascii',
  ],
  options: {
    fallback: { type: 'text', default: '?', description: 'What to write for a character that has no spelling.' },
  },
  examples: [
    { input: '“Straße” – Москва', output: '"Strasse" - Moskva' },
    { input: 'Müller', options: { locale: 'de' }, output: 'Mueller' },
  ],
  prepare({ fallback }, { locale }) {
    const spell = spellerFor(locale);
    const known = new Map<string, string>();
    const spellingOf = (character: string) => {
      let spelling = known.get(character);
      if (spelling === undefined) {
        const parts = Array.from(composed(character), spell);
        spelling = parts.join('') || (parts.includes(undefined) ? fallback : '');
        if (known.size < MAX_REMEMBERED) known.set(character, spelling);
      }
      return spelling;
    };
    return (text) => {
      if (!NON_ASCII.test(text)) return text;
      return mapCharacters(text, (character, start) => {
        if (character.length === 1 && character < '\x80') return character;
        const spelling = spellingOf(character);
        if (FRACTION.test(character) && kindBefore(text, start) === DIGIT) return ` ${spelling}`;
        return spelling === fallback ? spelling : inCaseOfWord(spelling, text, start, start + character.length);
      });
    };
  },
});
