// What the text around a run of digits says of it.

import { boundaryFrom } from '../../text/graphemes';
import { ALPHANUMERIC, ATTACHED, kindAt } from '../../text/kinds';

export const CURRENCIES = '$€£¥₹₩₽₺₪฿';

export function isDigitAt(text: string, offset: number): boolean {
  const unit = text.charCodeAt(offset);
  return unit >= 0x30 && unit <= 0x39;
}

export function isAnyAt(characters: string, text: string, offset: number): boolean {
  const character = text.charAt(offset);
  return character !== '' && characters.includes(character);
}

export function isBetweenDigits(mark: string, text: string, offset: number): boolean {
  return text[offset] === mark && isDigitAt(text, offset - 1) && isDigitAt(text, offset + 1);
}

export function isNameAt(text: string, offset: number): boolean {
  return (kindAt(text, offset) & (ALPHANUMERIC | ATTACHED)) !== 0 || text[offset] === '_';
}

export function followsOperand(text: string, offset: number): boolean {
  return isNameAt(text, offset - 1) || isAnyAt('.%)]}', text, offset - 1);
}

/** Whether a sign ends at `offset`. In `x = -5` the hyphen is one. In `a-5`, `f(x)-5`, `--5` and `2024-05` it is not. */
export function followsSign(text: string, offset: number): boolean {
  return isAnyAt('-+−', text, offset - 1) && text[offset - 2] !== text[offset - 1] && !followsOperand(text, offset - 1);
}

/** The digit of a keycap emoji is no number. */
export function endsWhole(text: string, start: number, end: number): boolean {
  return !(text.charCodeAt(end) > 0x7f) || boundaryFrom(text, end, start) === end;
}

/** Whether the commas of these digits part the items of a list: `f(1,200)`, `[1,200]`, `a,1,200`. */
export function isAmongItems(text: string, start: number, end: number): boolean {
  if (isAnyAt('-+', text, start - 1)) start--;
  if (isAnyAt('[{,', text, start - 1) || (text[start - 1] === '(' && isNameAt(text, start - 2))) return true;
  return isAnyAt(']}', text, end) || (text[end] === ',' && (isNameAt(text, end + 1) || isAnyAt(',-', text, end + 1)));
}
