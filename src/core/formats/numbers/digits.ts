import { magnitude } from './decimal';

/** The bases that a prefix stands for. */
export const PREFIXES: ReadonlyMap<string, number> = new Map([
  ['0b', 2],
  ['0o', 8],
  ['0x', 16],
]);

/** So many digits of any base up to 36 fit a double exactly. */
const SAFE_DIGITS = 10;

export function areDigits(text: string, base: number): boolean {
  for (const digit of text) if (Number.isNaN(parseInt(digit, base))) return false;
  return text !== '';
}

/** Reads by halves, because a digit at a time is quadratic. */
export function readDigits(digits: string, base: number): bigint {
  if (digits.length <= SAFE_DIGITS) return BigInt(parseInt(digits || '0', base));
  const half = digits.length >> 1;
  const high = readDigits(digits.slice(0, -half), base);
  return high * BigInt(base) ** BigInt(half) + readDigits(digits.slice(-half), base);
}

/**
 * Adds to a whole number of any length, and gives the sum's digits with `-` before a negative one. Only the last
 * digits are read as a number; a carry is passed up through the rest as text.
 */
export function addToDigits(padded: string, base: number, amount: bigint): string {
  const digits = padded.replace(/^0+/, '');
  const tailLength = magnitude(amount).toString(base).length;
  if (digits.length <= tailLength + SAFE_DIGITS) return (readDigits(digits, base) + amount).toString(base);

  const limit = BigInt(base) ** BigInt(tailLength);
  const sum = readDigits(digits.slice(-tailLength), base) + amount;
  const carry = sum < 0n ? -1 : Number(sum / limit);
  const tail = ((sum + limit) % limit).toString(base).padStart(tailLength, '0');
  return (carryInto(digits.slice(0, -tailLength).toLowerCase(), base, carry) + tail).replace(/^0+/, '');
}

function carryInto(digits: string, base: number, carry: number): string {
  if (carry === 0) return digits;
  const highest = (base - 1).toString(base);
  const [passesOn, becomes] = carry > 0 ? [highest, '0'] : ['0', highest];
  let at = digits.length - 1;
  while (digits[at] === passesOn) at--;
  const changed = (parseInt(digits[at] ?? '0', base) + carry).toString(base);
  return digits.slice(0, Math.max(0, at)) + changed + becomes.repeat(digits.length - 1 - at);
}
