// Tells a character that was misread from sound text that looks the same.

import { kindAt, LETTER, LOWER, UPPER } from '../../text/kinds';
import type { Span } from '../../text/matching';

/** What follows an accented letter in sound text too: `CAFÉ”`, `groß…`, `é »` with a no-break space. */
const PUNCTUATION = '\x85\xa0\xad‘’“”‹›«»…–—•·´';
/** So do these, though less often: `Å²`, `NESCAFÉ®`, `Úžas`. */
const SIGNS = '†‡™®©°¹²³šžŠŽ';
const CONTROL = /[\x80-\x84\x86-\x9f]/;
/** After these a word may go on in sound text: `Å–Ö`, `IRMÃ’S`. */
const JOINS_WORDS = '\xa0\xad’…–—•·´';
/** The Latin letters beyond ASCII that languages are written with, as against those of phonetics. */
const EVERYDAY_LATIN = /[À-žƏəƠơƯưȘ-țẠ-ỹ]/;
const GREEK_OR_CYRILLIC = /[Ά-ώЁ-џ]/;

/**
 * `sure`: no language writes this. `likely`: garbled, unless its line shows sound characters beyond ASCII.
 * `doubtful`: sound, unless all around it is garbled.
 */
export type Certainty = 'sure' | 'likely' | 'doubtful';

/** Characters whose bytes spell one character in UTF-8. */
export interface Sequence extends Span {
  readonly written: string;
  readonly meant: string;
}

function trailsAre({ written }: Sequence, among: string): boolean {
  return Array.from(written.slice(1)).every((trail) => among.includes(trail));
}

/** Whether two sequences in a row may be sound, as in `Å–Ä–Ö`. */
export function couldBeWords(...sequences: Sequence[]): boolean {
  return sequences.every((each) => /^[^ÐÑ].$/.test(each.written) && trailsAre(each, `${PUNCTUATION}šžŠŽ`));
}

export function followsCapitals(text: string, offset: number): boolean {
  return kindAt(text, offset - 1) === UPPER && kindAt(text, offset - 2) === UPPER;
}

export function certaintyOf(text: string, sequence: Sequence): Certainty {
  if (CONTROL.test(sequence.written) || sequence.meant === '”') return 'sure';
  return sequence.written.length === 2 ? certaintyOfPair(text, sequence) : certaintyOfLonger(text, sequence);
}

/** Two bytes read as a capital, or as `×` or `ß`, and one more character. */
function certaintyOfPair(text: string, sequence: Sequence): Certainty {
  const { start, end, written, meant } = sequence;
  const [before, after] = [kindAt(text, start - 1), kindAt(text, end)];
  const isPunctuation = trailsAre(sequence, PUNCTUATION);
  if (written.startsWith('Â')) {
    if (meant < '\xa0') return 'doubtful';
    return isPunctuation && before !== LOWER ? 'likely' : 'sure';
  }
  if (GREEK_OR_CYRILLIC.test(meant) && /^[ÎÏÐÑ]/.test(written)) {
    return before & LETTER || isPunctuation ? 'doubtful' : 'sure';
  }
  const isAccent = /^Ì/.test(written);
  if (!EVERYDAY_LATIN.test(meant) && !isAccent) return 'doubtful';
  if (before === LOWER && (kindAt(meant, 0) !== UPPER || written.startsWith('Ã'))) return 'sure';
  if (isAccent || /^[ÆÈÉ]/.test(written)) return trailsAre(sequence, PUNCTUATION + SIGNS) ? 'doubtful' : 'likely';
  if (!trailsAre(sequence, PUNCTUATION + '†‡™®©°¹²³')) return 'sure';

  // What is left reads either way, so it goes by which reading makes a word.
  const isUnit = written.startsWith('Å') && /\d\s?[a-zµ]?$/.test(text.slice(Math.max(0, start - 3), start));
  if (isUnit || (followsCapitals(text, start) && kindAt(meant, 0) !== UPPER)) return 'doubtful';
  if (!(after & LETTER)) {
    return written.startsWith('Ã') && (before !== UPPER || kindAt(meant, 0) === LOWER) ? 'likely' : 'doubtful';
  }
  if (!trailsAre(sequence, JOINS_WORDS)) return 'sure';
  const opensWord = !(before & LETTER) && after === LOWER;
  return written[1] !== '’' && (written.startsWith('Ã') || (opensWord && meant === 'Š')) ? 'likely' : 'doubtful';
}

/** Three or four bytes read as a small letter and more characters. */
function certaintyOfLonger(text: string, sequence: Sequence): Certainty {
  const { start, end, written, meant } = sequence;
  const followsLetter = (kindAt(text, start - 1) & LETTER) !== 0;
  const isPlausible = trailsAre(sequence, PUNCTUATION + SIGNS) || written[1] === '\xa0';
  if (/^(?:â|ï[»¼¬¸¿]|ðŸ)/.test(written) && written[1] !== '\xa0') {
    return followsLetter && trailsAre(sequence, PUNCTUATION) ? 'doubtful' : 'sure';
  }
  if (EVERYDAY_LATIN.test(meant)) return isPlausible ? (kindAt(text, end) & LETTER ? 'likely' : 'doubtful') : 'sure';
  // Sound text has a word before such punctuation, unless the word is one letter.
  if (isPlausible) return followsLetter || /^[àáåéèíó](?:[\xa0…»”’]|š|ž)/.test(written) ? 'doubtful' : 'likely';
  return followsLetter ? 'likely' : 'sure';
}
