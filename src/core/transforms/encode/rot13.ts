import { defineTransform } from '../../run/transform';
import { fromUtf8, toUtf8 } from '../../text/utf8';

const A = 0x61;
const LOWER_CASE_BIT = 0x20;

export const rot13 = defineTransform({
  id: 'rot13',
  title: 'Apply ROT13',
  summary: 'Moves each letter from A to Z on by 13 places.',
  details: 'A second run undoes it.',
  keywords: ['rot 13', 'caesar cipher', 'spoiler'],
  examples: [{ input: 'Hello, World!', output: 'Uryyb, Jbeyq!' }],
  sees: 'verbatim',
  prepare: () => (text) => fromUtf8(toUtf8(text).map(rotate)),
});

function rotate(byte: number): number {
  const letter = (byte | LOWER_CASE_BIT) - A;
  if (letter < 0 || letter >= 26) return byte;
  return letter < 13 ? byte + 13 : byte - 13;
}
