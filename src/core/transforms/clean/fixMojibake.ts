import { defineTransform } from '../../run/transform';
import { kindAt, LETTER, LOWER, UPPER } from '../../text/kinds';
import { mapLines } from '../../text/lines';
import { replaceEach } from '../../text/replaceEach';
import { fromUtf8, validUtf8End } from '../../text/utf8';

/** What Windows-1252 reads the bytes from 0x80 to 0x9F as. Latin-1 reads each as the control of the same number. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const TRAIL = String.raw`[\x80-\xbf${WINDOWS_1252}]`;
const SEQUENCE = new RegExp(String.raw`[\xc2-\xdf]${TRAIL}|[\xe0-\xef]${TRAIL}{2}|[\xf0-\xf4]${TRAIL}{3}`, 'g');
const STARTS_SEQUENCE = new RegExp(`^(?:${SEQUENCE.source})`);

/** What follows an accented letter in sound text too: `CAFÉ”`, `groß…`, `Úžas`, and `é »` with a no-break space. */
const FOLLOWS_LETTERS = /^.[\x85\xa0\xad‘’“”‹›«»…–—†‡•·™®©°¹²³šžŠŽ]+$/;
const TIMES_A_NUMBER = /^×[\xa0¼½¾£¥€]$/;
/** Misread Latin, Greek and Cyrillic letters start with these, and few words end in them. */
const USUAL_LEAD = /^[ÃÄÅÎÏÐÑ]/;
/** These would be phonetic signs or rare scripts, so `É€` and `ß½` are likelier to be what they seem. */
const RARE_LEAD = /^[ÉÊÜÝÞß]/;

/** Text that went through the same mistake again and again is mended a layer at a time. */
const MAX_LAYERS = 5;

export const fixMojibake = defineTransform({
  id: 'fixMojibake',
  title: 'Fix Mojibake',
  summary: 'Repairs UTF-8 text that was read as Windows-1252 or Latin-1.',
  details:
    'Text that was misread more than once is repaired too. Sound text stays, even on the same line: a pair that ' +
    'could be either, such as `É”`, is changed only where everything around it is garbled.',
  keywords: ['encoding', 'garbled', 'charset', 'broken accents', 'utf-8', 'double encoded'],
  examples: [{ input: 'Itâ€™s a cafÃ©', output: 'It’s a café' }],
  prepare: () => (text) => {
    for (let layer = 0; layer < MAX_LAYERS; layer++) {
      const mended = mendLayer(text);
      if (mended === text) break;
      text = mended;
    }
    return text;
  },
});

function mendLayer(text: string): string {
  if (isGarbledThroughout(text)) return mend(text, true);
  return mapLines(text, (line) => mend(line, isGarbledThroughout(line)));
}

function mend(text: string, mendsDoubtful: boolean): string {
  return replaceEach(text, SEQUENCE, ({ 0: found, index }) =>
    mendsDoubtful || !couldBeSound(text, found, index) ? (decode(found) ?? found) : found,
  );
}

/** Whether something is surely garbled, and nothing outside ASCII is surely sound. */
function isGarbledThroughout(text: string): boolean {
  const nonAscii = /[^\0-\x7f]/g;
  let isSure = false;
  for (let next; (next = nonAscii.exec(text));) {
    const found = sequenceAt(text, next.index);
    if (found === undefined) return false;
    isSure ||= !couldBeSound(text, found, next.index);
    nonAscii.lastIndex = next.index + found.length;
  }
  return isSure;
}

function couldBeSound(text: string, found: string, start: number): boolean {
  const end = start + found.length;
  if (TIMES_A_NUMBER.test(found))
    return sequenceAt(text, end) === undefined && !/×.$/.test(text.slice(Math.max(0, start - 2), start));
  const isPlausible = RARE_LEAD.test(found) || (FOLLOWS_LETTERS.test(found) && !found.startsWith('Â'));
  if (!isPlausible || sequenceAt(text, end) !== undefined) return false;
  const before = kindAt(text, start - 1);
  if (USUAL_LEAD.test(found)) return before === UPPER && ((kindAt(text, end - 1) | kindAt(text, end)) & LETTER) === 0;
  return before !== LOWER || kindAt(text, start) === LOWER;
}

function sequenceAt(text: string, offset: number): string | undefined {
  return STARTS_SEQUENCE.exec(text.slice(offset, offset + 4))?.[0];
}

function decode(sequence: string): string | undefined {
  const bytes = new Uint8Array(sequence.length).map((_, index) => {
    const unit = sequence.charCodeAt(index);
    return unit > 0xff ? 0x80 + WINDOWS_1252.indexOf(sequence.charAt(index)) : unit;
  });
  return validUtf8End(bytes) === bytes.length ? fromUtf8(bytes) : undefined;
}
