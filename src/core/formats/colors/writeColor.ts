import { hslToRgb, rgbToHsl, type Color, type ColorNotation, type Triple } from './color';

/** So many decimals tell apart all the colours that hex can write. */
const MOST_DECIMALS = 3;

/** Writes with commas, which every reader of CSS colours takes. */
export function writeColor({ rgb, alpha }: Color, notation: ColorNotation): string {
  const bytes = rgb.map(toByte);
  if (notation === 'hex') {
    const all = alpha < 1 ? [...bytes, toByte(alpha * 255)] : bytes;
    return `#${all.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
  }
  const parts = notation === 'rgb' ? bytes.join(', ') : hslParts(rgb);
  return alpha < 1 ? `${notation}a(${parts}, ${alpha})` : `${notation}(${parts})`;
}

/** The alpha with the fewest decimals that this byte stands for: 0.5 for 128. */
export function alphaOfByte(byte: number): number {
  return shortest(
    (round) => round(byte / 255),
    (alpha) => toByte(alpha * 255) === byte,
  );
}

/** Whole degrees and percentages would shift most colours, so there are decimals where they are needed. */
function hslParts(rgb: Triple): string {
  const exact = rgbToHsl(rgb);
  const [hue, saturation, lightness] = shortest(
    (round): Triple => [round(exact[0]) % 360, round(exact[1]), round(exact[2])],
    (hsl) => hslToRgb(hsl).map(toByte).join() === rgb.map(toByte).join(),
  );
  return `${hue}, ${saturation}%, ${lightness}%`;
}

function shortest<Value>(
  rounded: (round: (value: number) => number) => Value,
  isSame: (value: Value) => boolean,
): Value {
  for (let decimals = 0; ; decimals++) {
    const value = rounded((exact) => Number(exact.toFixed(decimals)));
    if (decimals === MOST_DECIMALS || isSame(value)) return value;
  }
}

/** A half that floating point has left just short still goes up, as in browsers. */
function toByte(channel: number): number {
  return Math.round(channel + 1e-9);
}
