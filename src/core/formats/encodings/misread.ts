// UTF-8 that was read as Windows-1252 or Latin-1: finding it, and telling it from sound text that looks the same.

import { followsWord, kindAt, LETTER, LOWER, UPPER } from '../../text/kinds';
import type { Span } from '../../text/matching';
import { fromUtf8, validUtf8End } from '../../text/utf8';

/** What Windows-1252 reads the bytes from 0x80 to 0x9F as. Latin-1 reads each as the control of the same number. */
export const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const TRAIL = String.raw`[\x80-\xbf${WINDOWS_1252}]`;
/** The byte A0 reads as a no-break space, which mail and web forms then turn into a space. */
const TRAIL_OR_SPACE = `(?:${TRAIL}| )`;
/** Windows-1252 has no character for the last byte of `”`, so that is often dropped. The opening quote shows it. */
const CLOSING_QUOTE = String.raw`â€(?!${TRAIL})(?<=(?:â€œ|“)(?:(?!â€\x9d)[^\n”]){0,300}â€)\ufffd?`;
const LOST_QUOTE = /^â€\ufffd?$/;
const SEQUENCE = new RegExp(
  String.raw`${CLOSING_QUOTE}|[\xc2-\xdf]${TRAIL}|[ÂÃÅÎÐ×] |Ã$|[\xe0-\xef](?!  )${TRAIL_OR_SPACE}{2}|[\xf0-\xf4]${TRAIL}${TRAIL_OR_SPACE}{2}`,
  'gm',
);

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
/** Roughly: Greek, Cyrillic, Hebrew, Arabic, those of India and Thailand, signs, Chinese and Japanese, Korean. */
const SCRIPT_STARTS = ['\u0370', '\u0400', '\u0590', '\u0600', '\u0900', '\u1e00', '\u3000', '\uac00', '\ud800'];
/** The Portuguese words that go on after `à`. */
const AFTER_CRASIS = /^(?:s|quel[ae]s?|quilo)(?![a-z])/;

/**
 * `sure`: no language writes this. `likely`: garbled, unless its line shows sound characters beyond ASCII.
 * `doubtful`: sound, unless all around it is garbled.
 */
export type Certainty = 'sure' | 'likely' | 'doubtful';

export interface Misreading extends Span {
  readonly meant: string;
  readonly certainty: Certainty;
}

interface Sequence extends Span {
  readonly written: string;
  readonly meant: string;
}

/** Each stretch that spells a character in UTF-8, in order. */
export function* findMisreadings(text: string): Iterable<Misreading> {
  const touches = (sequence: Sequence, other: Sequence | undefined) =>
    other !== undefined && (other.end === sequence.start || other.start === sequence.end) && !lostByte(other);
  let previous: Sequence | undefined;
  let lastWhole: Sequence | undefined;
  for (let sequence = sequenceFrom(text, 0), next; sequence; previous = sequence, sequence = next) {
    next = sequenceFrom(text, sequence.end);
    const neighbour = touches(sequence, previous) ? previous : touches(sequence, next) ? next : undefined;
    const { start, end, meant } = sequence;
    if (lostByte(sequence)) {
      // A letter and a space are common in sound text, so most count only among garbled text of their own script.
      const witnesses = sequence.written.length > 2 ? [lastWhole, next] : [neighbour];
      if (/^[ÂÃ]/.test(sequence.written)) yield* withLostByte(text, sequence, neighbour);
      else if (witnesses.some((other) => other && isOneScript(other, sequence)))
        yield { start, end, meant, certainty: 'doubtful' };
    } else {
      const isSure = neighbour && !couldBeWords(sequence, neighbour);
      yield { start, end, meant, certainty: isSure ? 'sure' : certaintyOf(text, sequence) };
      lastWhole = sequence;
    }
  }
}

function sequenceFrom(text: string, from: number): Sequence | undefined {
  for (SEQUENCE.lastIndex = from; ;) {
    const found = SEQUENCE.exec(text);
    if (!found) return undefined;
    const { 0: written, index: start } = found;
    const meant = LOST_QUOTE.test(written) ? '”' : decode(written.padEnd(2).replaceAll(' ', '\xa0'));
    if (meant !== undefined) return { start, end: start + written.length, written, meant };
    SEQUENCE.lastIndex = start + 1;
  }
}

function decode(sequence: string): string | undefined {
  const bytes = new Uint8Array(sequence.length).map((_, index) => {
    const unit = sequence.charCodeAt(index);
    return unit > 0xff ? 0x80 + WINDOWS_1252.indexOf(sequence.charAt(index)) : unit;
  });
  return validUtf8End(bytes) === bytes.length ? fromUtf8(bytes) : undefined;
}

function lostByte({ written }: Sequence): boolean {
  return written.length === 1 || written.includes(' ');
}

function trailsAre({ written }: Sequence, among: string): boolean {
  return Array.from(written.slice(1)).every((trail) => among.includes(trail));
}

/** Whether two sequences in a row may be sound, as in `Å–Ä–Ö`. */
function couldBeWords(...sequences: Sequence[]): boolean {
  return sequences.every((each) => /^[^ÐÑ].$/.test(each.written) && trailsAre(each, `${PUNCTUATION}šžŠŽ`));
}

function isOneScript(whole: Sequence, broken: Sequence): boolean {
  const scriptOf = ({ meant }: Sequence) => SCRIPT_STARTS.findLastIndex((first) => meant >= first);
  return !lostByte(whole) && scriptOf(whole) === scriptOf(broken);
}

/** An `à` or a no-break space, unless it is the last letter of a word in capitals such as `IRMÃ`. */
function withLostByte(text: string, sequence: Sequence, neighbour: Sequence | undefined): Misreading[] {
  const { start, end, meant } = sequence;
  if (!neighbour && meant === 'à' && followsCapitals(text, start)) return [];
  const after = text.slice(end, end + 8);
  // Where the space stands alone before a word, it is the one that followed the letter.
  const keepsSpace =
    meant === 'à' && /^(?!-[a-z])[^\s,.)]/.test(after) && (followsWord(text, start) || !AFTER_CRASIS.test(after));
  const isSure = neighbour?.end === start || kindAt(text, start - 1) === LOWER;
  const isLikely =
    meant === 'à' ? /^ \S/.test(after) : /[\d)\]}%:.,]/.test(text.charAt(start - 1)) || /^[?!:;]/.test(after);
  return [
    { start, end, meant: keepsSpace ? 'à ' : meant, certainty: isSure ? 'sure' : isLikely ? 'likely' : 'doubtful' },
  ];
}

function followsCapitals(text: string, offset: number): boolean {
  return kindAt(text, offset - 1) === UPPER && kindAt(text, offset - 2) === UPPER;
}

function certaintyOf(text: string, sequence: Sequence): Certainty {
  if (CONTROL.test(sequence.written) || LOST_QUOTE.test(sequence.written)) return 'sure';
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
