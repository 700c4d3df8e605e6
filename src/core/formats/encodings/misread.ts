// Finds UTF-8 that was read as Windows-1252 or Latin-1.

import { followsWord, kindAt, LOWER } from '../../text/kinds';
import type { Span } from '../../text/matching';
import { fromUtf8, validUtf8End } from '../../text/utf8';
import { certaintyOf, couldBeWords, followsCapitals, type Certainty, type Sequence } from './certainty';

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

/** Roughly: Greek, Cyrillic, Hebrew, Arabic, those of India and Thailand, signs, Chinese and Japanese, Korean. */
const SCRIPT_STARTS = ['\u0370', '\u0400', '\u0590', '\u0600', '\u0900', '\u1e00', '\u3000', '\uac00', '\ud800'];
/** The Portuguese words that go on after `à`. */
const AFTER_CRASIS = /^(?:s|quel[ae]s?|quilo)(?![a-z])/;

export interface Misreading extends Span {
  readonly meant: string;
  readonly certainty: Certainty;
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
