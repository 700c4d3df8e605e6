// How unlikely it is that somebody finds a piece by each kind of pattern.

import type { Marked, Pattern, Token } from '../language';
import { shapeOf } from './shapes';

const PATTERNS: Readonly<Record<Token | Marked, number>> = {
  word: 0.5,
  bareWord: 0.7,
  middleWord: 1.1,
  letters: 0.75,
  digits: 0.7,
  alphanumerics: 0.8,
  name: 0.75,
  namePart: 1.1,
  number: 0.6,
  capital: 1.2,
  capitals: 1.1,
  wordInCapitals: 0.8,
  smallLetters: 1.3,
  capitalized: 0.9,
  capitalizedWords: 0.95,
  phrase: 0.9,
  spaces: 0.7,
  punctuation: 1.2,
  separators: 1.2,
  character: 1.5,
  column: 0.7,
  tag: 0.7,
  url: 0.5,
  email: 0.5,
  ip: 0.5,
  host: 0.75,
  site: 0.85,
  phonePart: 0.6,
  personalName: 0.4,
  title: 0.5,
  date: 0.45,
  time: 0.5,
  text: 0.6,
  wholeWord: 0.9,
  anyOf: 1,
  field: 0.55,
  inside: 0.45,
  enclosed: 0.7,
  aside: 0.5,
  wordWith: 1,
  digitsOfLength: 0.9,
};

export function patternCost(pattern: Pattern): number {
  const cost = PATTERNS[pattern.kind];
  if (pattern.kind === 'field') return /^[,;|\t]$/.test(pattern.text) ? cost - 0.15 : cost;
  if (pattern.kind === 'anyOf') return cost + 0.2 * pattern.text.length;
  if (pattern.kind !== 'text' && pattern.kind !== 'wholeWord') return cost;
  const shape = shapeOf(pattern.text);
  return cost + (/[aA]/.test(shape) ? 0.15 : 0) + (shape.includes('9') ? 1 : 0);
}
