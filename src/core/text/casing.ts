import { characterEnd } from './graphemes';

/** The languages whose casing differs from Unicode's default. The others take the engine's much faster route. */
const TAILORED = /^(?:tr|az|lt|el)(?:-|$)/;
const TURKIC = /^(?:tr|az)(?:-|$)/;

/** Letters whose form at the start of a word is not their capital: digraphs and Georgian. */
const DIGRAPH_TITLES = 'ǅǈǋǲ';
const GEORGIAN = /^[\u10d0-\u10ff]/;

export interface Casing {
  readonly upper: (text: string) => string;
  readonly lower: (text: string) => string;
  /** Gives a word a capital and leaves the rest: `ßa` → `Ssa`, and in Dutch `ijs` → `IJs`. */
  readonly upperFirst: (word: string) => string;
  /** Gives a word a capital and lowers the rest. */
  readonly capitalize: (word: string) => string;
  /** A form in which texts that differ only by case are equal. */
  readonly fold: (text: string) => string;
  /** Whether every letter maps as Unicode's default has it. */
  readonly isNeutral: boolean;
}

/** Case mapping for a locale, or language-neutral. Never the machine's. */
export function casingFor(locale: string | undefined): Casing {
  const tailored = locale !== undefined && TAILORED.test(locale) ? locale : undefined;
  const isDutch = /^nl(?:-|$)/.test(locale ?? '');
  const upper = (text: string) => (tailored ? text.toLocaleUpperCase(tailored) : text.toUpperCase());
  const lower = (text: string) => (tailored ? text.toLocaleLowerCase(tailored) : text.toLowerCase());
  // Greek drops accents from words in capitals, but keeps one on a word's first letter.
  const upperInitial = tailored?.startsWith('el') ? (text: string) => text.toUpperCase() : upper;

  const upperFirst = (word: string) => {
    if (isDutch && /^ij/i.test(word)) return `IJ${word.slice(2)}`;
    if (word === '' || GEORGIAN.test(word)) return word;
    // Lithuanian drops the dot that follows an i, so a tailored mapping needs the letter's marks too.
    const end = tailored ? characterEnd(word, 0) : firstCodePoint(word).length;
    return titleForm(upperInitial(word.slice(0, end))) + word.slice(end);
  };
  // The first letter is not lowered on the way, which would turn `İ` into two code points and `ẞ` into `Ss`.
  const capitalize = (word: string) => {
    const first = word.slice(0, word === '' ? 0 : characterEnd(word, 0));
    return upperFirst(first + lower(word).slice(lower(first).length));
  };

  return {
    upper,
    lower,
    upperFirst,
    capitalize,
    fold: (text) => lower(text).replaceAll('ς', 'σ'),
    isNeutral: !tailored && !isDutch,
  };
}

/**
 * For a locale in which `I` pairs with `ı` and `İ` with `i`: lowers those two capitals alone, which moves no offset.
 * Unicode's default folding is right for the text that results.
 */
export function turkicFold(locale: string | undefined): ((text: string) => string) | undefined {
  return TURKIC.test(locale ?? '') ? (text) => text.replaceAll('I', 'ı').replaceAll('İ', 'i') : undefined;
}

/** One letter's capital as it stands at the start of a word: `SS` → `Ss`, `Ǆ` → `ǅ`. */
function titleForm(capital: string): string {
  if (capital.length === 1 && capital < '\x80') return capital;
  const first = firstCodePoint(capital);
  const digraph = DIGRAPH_TITLES[DIGRAPH_TITLES.toUpperCase().indexOf(first)];
  return (digraph ?? first) + capital.slice(first.length).toLowerCase();
}

function firstCodePoint(text: string): string {
  return text.slice(0, (text.codePointAt(0) ?? 0) > 0xffff ? 2 : 1);
}
