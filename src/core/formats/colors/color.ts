export type Triple = readonly [number, number, number];

export interface Color {
  /** Red, green and blue, from 0 to 255 and not rounded. */
  readonly rgb: Triple;
  /** From 0 to 1. */
  readonly alpha: number;
}

export type ColorNotation = 'hex' | 'rgb' | 'hsl';

/** Takes degrees and two percentages. */
export function hslToRgb([hue, saturation, lightness]: Triple): Triple {
  const reach = (saturation * Math.min(lightness, 100 - lightness)) / 100;
  const channel = (start: number) => {
    const twelfths = (((start + hue / 30) % 12) + 12) % 12;
    return ((lightness - reach * Math.max(-1, Math.min(twelfths - 3, 9 - twelfths, 1))) * 255) / 100;
  };
  return [channel(0), channel(8), channel(4)];
}

export function rgbToHsl([red, green, blue]: Triple): Triple {
  const [most, least] = [Math.max(red, green, blue), Math.min(red, green, blue)];
  const [spread, lightness] = [most - least, ((most + least) * 50) / 255];
  if (spread === 0) return [0, 0, lightness];
  let sixths = (red - green) / spread + 4;
  if (most === red) sixths = (green - blue) / spread + 6;
  else if (most === green) sixths = (blue - red) / spread + 2;
  return [(sixths * 60) % 360, (spread * 100) / (255 - Math.abs(most + least - 255)), lightness];
}
