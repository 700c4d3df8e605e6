import { eastAsianWidth } from 'get-east-asian-width';
import { characterEnd } from './graphemes';

/** Latin, Greek and Cyrillic with their punctuation, and no white space but the plain space. */
const ONE_COLUMN_EACH = /^[ -~\xa1-\u02ff\u0370-\u0482\u048a-\u052f\u2010-\u2027]*$/;
const EMOJI = /^\p{Emoji}/u;
const TAKES_NO_ROOM = /^[\p{Mn}\p{Me}\p{Cc}\p{Default_Ignorable_Code_Point}]+$/u;
/** Flags, keycaps, and symbols that a selector or a skin tone turns into emoji. The rest are wide by themselves. */
const EMOJI_SEQUENCE = /^(?:\p{Regional_Indicator}|\p{Emoji}(?:\ufe0f|\u20e3|\p{Emoji_Modifier}))/u;
/** Marks that stand beside their letter: Indic vowel signs, Thai and Lao AM, half-width voicing marks. */
const SPACING_MARK = /[\p{Mc}\u0e33\u0eb3\uff9e\uff9f]/gu;

/** The cells that a line takes in a monospaced font: two for CJK and emoji, none for accents, one for a tab. */
export function displayWidth(line: string): number {
  let width = 0;
  for (let start = 0; start < line.length;) {
    const end = characterEnd(line, start);
    width += end === start + 1 && isPlain(line.charCodeAt(start)) ? 1 : characterWidth(line.slice(start, end));
    start = end;
  }
  return width;
}

/** A tab, printable ASCII, or a Latin letter. */
function isPlain(unit: number): boolean {
  return unit === 0x09 || (unit >= 0x20 && unit < 0x7f) || (unit >= 0xc0 && unit < 0x300);
}

function characterWidth(character: string): number {
  if (TAKES_NO_ROOM.test(character)) return 0;
  if (EMOJI_SEQUENCE.test(character)) return 2;
  return eastAsianWidth(character.codePointAt(0) ?? 0) + (character.slice(1).match(SPACING_MARK)?.length ?? 0);
}

/** Whether a line is as many columns wide as it is long. */
export function isOneColumnEach(line: string): boolean {
  return ONE_COLUMN_EACH.test(line);
}

/**
 * The column that a line reaches when it starts at `column`. Each character takes one, but two in Chinese, Japanese
 * and Korean, and a tab goes to the next stop.
 */
export function columnAfter(line: string, column: number, tabSize: number): number {
  if (isOneColumnEach(line)) return column + line.length;
  for (let start = 0, end: number; start < line.length; start = end) {
    end = characterEnd(line, start);
    if (line[start] === '\t') column += tabSize - (column % tabSize);
    else column += EMOJI.test(line.slice(start, end)) ? 1 : eastAsianWidth(line.codePointAt(start) ?? 0);
  }
  return column;
}
