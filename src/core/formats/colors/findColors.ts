import type { Span } from '../../text/matching';
import { hslToRgb, type Color, type ColorNotation, type Triple } from './color';
import { isMeantAsColor } from './hashes';
import { alphaOfByte } from './writeColor';

export interface FoundColor extends Span {
  readonly color: Color;
  readonly notation: ColorNotation;
}

const CANDIDATE =
  /#((?:[\da-f]{2}){2,4}|[\da-f]{3})(?![\p{L}\p{M}\p{N}_-])|(?<![\w.$-])(rgb|hsl)a?\(([^()]{5,200})\)/giu;
const AMOUNT = /^([-+]?(?:\d*\.)?\d+(?:e[-+]?\d\d?)?)(%|deg|g?rad|turn)?$/;
const DEGREES: Readonly<Record<string, number>> = { '': 1, deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 };

/** CSS colours in hex, `rgb()` and `hsl()`, with commas or without. One that is worked out from a variable is none. */
export function* findColors(text: string): Iterable<FoundColor> {
  for (const { index: start, 0: written, 1: digits, 2: name = '', 3: amounts = '' } of text.matchAll(CANDIDATE)) {
    const end = start + written.length;
    if (digits === undefined) {
      const notation = /rgb/i.test(name) ? 'rgb' : 'hsl';
      const color = fromAmounts(notation, amounts);
      if (color) yield { start, end, notation, color };
    } else if (isMeantAsColor(text, { start, end })) {
      yield { start, end, notation: 'hex', color: fromHex(digits) };
    }
  }
}

function fromHex(digits: string): Color {
  const pairs = digits.length > 4 ? digits : digits.replace(/./g, '$&$&');
  const [red = 0, green = 0, blue = 0, alpha = 255] = (pairs.match(/../g) ?? []).map((pair) => parseInt(pair, 16));
  return { rgb: [red, green, blue], alpha: alphaOfByte(alpha) };
}

function fromAmounts(notation: 'rgb' | 'hsl', written: string): Color | undefined {
  const [first = '', second = '', third = '', opacity = '1', ...extra] = written
    .toLowerCase()
    .trim()
    .split(/\s*[,/]\s*|\s+/);
  const amounts: Triple =
    notation === 'rgb'
      ? [share(first, 255), share(second, 255), share(third, 255)]
      : [angle(first), share(second, 100), share(third, 100)];
  const alpha = Number(share(opacity, 1).toFixed(6));
  if (extra.length > 0 || [...amounts, alpha].some(Number.isNaN)) return undefined;
  return { rgb: notation === 'rgb' ? amounts : hslToRgb(amounts), alpha };
}

/** A number up to `most`, or a percentage of that. As in CSS, one beyond its range is taken for the range's end. */
function share(written: string, most: number): number {
  const [amount, unit] = amountOf(written);
  if (unit !== '' && unit !== '%') return NaN;
  return Math.max(0, Math.min(most, unit === '%' ? (amount * most) / 100 : amount));
}

function angle(written: string): number {
  const [amount, unit] = amountOf(written);
  return amount * (DEGREES[unit] ?? NaN);
}

function amountOf(written: string): [amount: number, unit: string] {
  const [, amount, unit = ''] = AMOUNT.exec(written === 'none' ? '0' : written) ?? [];
  return [Number(amount), unit];
}
