import { errorAt } from '../../error';
import { quote } from '../../text/wording';
import type { JsonMember } from './tree';

const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?$/i;
const OTHER_BASE = /^([+-]?)(0[xob][\da-f]+)$/i;
const DECIMAL = /^([+-]?)0*(?=\d|\.\d)(\d*)(\.\d*)?(e[+-]?\d+)?$/i;

/** A number of another language as JSON spells it, with every digit that counts; `undefined` if JSON has no such number. */
export function asJsonNumber(written: string): string | undefined {
  if (JSON_NUMBER.test(written)) return written;
  const plain = written.replaceAll('_', '');
  const [, sign, ...parts] = OTHER_BASE.exec(plain) ?? DECIMAL.exec(plain) ?? [];
  if (sign === undefined) return undefined;
  const minus = sign === '-' ? '-' : '';
  const [whole = '', fraction = '', exponent = ''] = parts;
  if (!OTHER_BASE.test(plain)) return minus + (whole || '0') + (fraction === '.' ? '.0' : fraction) + exponent;
  return /^0(?:x|o[0-7]+$|b[01]+$)/i.test(whole) ? minus + BigInt(whole).toString() : undefined;
}

/** JSON lets a name come twice. A format that does not would lose one of the values. */
export function checkDistinct(members: readonly JsonMember[], text: string, format: string): void {
  const names = new Set<string>();
  for (const { name, offset = 0 } of members) {
    if (names.has(name))
      throw errorAt(text, offset, `The key ${quote(name)} comes twice, which ${format} does not allow.`);
    names.add(name);
  }
}
