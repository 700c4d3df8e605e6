import { lazyRegex } from '../text/regex';
import { FILLER, FROM, SIGNS, SYNONYMS, TOWARDS } from './vocabulary';

/** In "json to csv", JSON is what the user has, and CSV what they want. */
export type Role = 'has' | 'wants';

/** A word that counts, of a query or of what a row is known by. */
export interface Term {
  /** The same for all its synonyms. */
  readonly meaning: string;
  readonly stem: string;
  readonly role: Role | undefined;
}

interface Lexicon {
  /** By the stems of a word or a phrase, with spaces between. */
  readonly meanings: ReadonlyMap<string, string>;
  /** The first stem of each phrase. */
  readonly openers: ReadonlySet<string>;
  readonly filler: ReadonlySet<string>;
}

const LONGEST_SYNONYM = 3;
const ASCII_WORD = /[a-z\d]+/g;
const anyWord = lazyRegex(String.raw`[\p{L}\p{M}\p{N}]+`, 'gu');
/** Before these, "to" says where and not into what: "add a comma to each line", "how to sort". */
const NO_DIRECTION = /^(?:add|append|prepend|insert|apply|how|want|need|way|like|try|up|pad|round)$/;

const stemsByWord = new Map<string, string>();
let lexicon: Lexicon | undefined;

/** The words of a phrase in lower case and without accents. `snake_case` and `camelCase` are two each. */
export function wordsOf(phrase: string): string[] {
  if (/^[a-z\d ]*$/.test(phrase)) return phrase.match(ASCII_WORD) ?? [];
  const plain = /^[\w ]*$/.test(phrase)
    ? phrase
    : SIGNS.reduce((text, [sign, word]) => text.replace(sign, ` ${word} `), phrase);
  const lower = plain.replace(/(?<=[a-z])(?=[A-Z][a-z])/g, ' ').toLowerCase();
  if (/^[ -~]*$/.test(lower)) return lower.match(ASCII_WORD) ?? [];
  const unaccented = lower.normalize('NFD').replace(/[\u0300-\u036f]/g, '');
  return unaccented.match(anyWord()) ?? [];
}

/** The same for the forms of a word: `sorts`, `sorted`, `sorting`; `capitalise`, `capitalized`, `capitalization`. */
export function stemOf(word: string): string {
  let stem = stemsByWord.get(word);
  if (stem === undefined) stemsByWord.set(word, (stem = word.length <= 3 ? word : withoutEnding(word)));
  return stem;
}

function withoutEnding(word: string): string {
  return word
    .replace(/ies$|ied$/, 'y')
    .replace(/(?<![su])s$/, '')
    .replace(/is(?=e$|ed$|ing$|ation$)/, 'iz')
    .replace(/(?<=iz)ation$|(?<=\w{5})ly$|(?<=[aeiouy]\w+)(?:ing|ed)$|(?<=cod|tt|fi|pp|uplicat)[eo]r$/, '')
    .replace(/(?<=\w{3})e$/, '')
    .replace(/(?<=\w\w)([bdgmnpt])\1$/, '$1');
}

/** What the words come to, without the filler. */
export function termsOf(words: readonly string[]): Term[] {
  const { meanings, filler } = theLexicon();
  const stems = words.map(stemOf);
  let terms: Term[] = [];
  let role: Role | undefined;
  for (let at = 0; at < words.length; at++) {
    const word = words[at] ?? '';
    const length = synonymLength(stems, words, at);
    const stem = length > 1 ? stems.slice(at, at + length).join(' ') : (stems[at] ?? '');
    if (length > 0) {
      terms.push({
        meaning: (length === 1 ? meanings.get(word) : undefined) ?? meanings.get(stem) ?? stem,
        stem,
        role,
      });
      at += length - 1;
    } else if (word === FROM) {
      role = 'has';
    } else if (TOWARDS.includes(word)) {
      if (isMerePreposition(words, at, terms)) continue;
      terms = terms.map((term) => ({ ...term, role: term.role ?? 'has' }));
      role = 'wants';
    } else if (!filler.has(stem) && !/^\d+$/.test(word)) {
      terms.push({ meaning: stem, stem, role });
    }
  }
  return terms;
}

export function meaningOf(word: string): string | undefined {
  return termsOf([word])[0]?.meaning;
}

/** The words that the search knows apart from any row. */
export function commonWords(): string[] {
  return [...wordsOf(SYNONYMS + FILLER), ...TOWARDS, FROM];
}

function isMerePreposition(words: readonly string[], at: number, [first]: readonly Term[]): boolean {
  return at === words.length - 1 || NO_DIRECTION.test(words[at - 1] ?? '') || NO_DIRECTION.test(first?.meaning ?? '');
}

function synonymLength(stems: string[], words: readonly string[], at: number): number {
  const { meanings, openers } = theLexicon();
  const longest = openers.has(stems[at] ?? '') ? Math.min(LONGEST_SYNONYM, stems.length - at) : 1;
  for (let length = longest; length > 1; length--) {
    if (meanings.has(stems.slice(at, at + length).join(' '))) return length;
  }
  return meanings.has(words[at] ?? '') || meanings.has(stems[at] ?? '') ? 1 : 0;
}

function theLexicon(): Lexicon {
  if (lexicon) return lexicon;
  const meanings = new Map<string, string>();
  for (const line of SYNONYMS.trim().split('\n')) {
    const synonyms = line.trim().split(', ');
    for (const synonym of synonyms) {
      // "Repeated" and "separated" are no mere forms of "repeat" and "separate", so they go by their own spelling.
      const key = /^\w+(?:ed|ing)$/.test(synonym) ? synonym : synonym.split(' ').map(stemOf).join(' ');
      meanings.set(key, synonyms[0] ?? '');
    }
  }
  const openers = new Set([...meanings.keys()].flatMap((key) => /^\w+(?= )/.exec(key) ?? []));
  return (lexicon = { meanings, openers, filler: new Set(wordsOf(FILLER).map(stemOf)) });
}
