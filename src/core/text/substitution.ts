import { checkOutputLength } from '../limits';
import type { Match } from './matching';

const REFERENCE = /(\$(?:[$&]|\d\d?|<[^<>]*>))/;

/**
 * Reads a replacement that knows `$1`, `$<name>`, `$&` and `$$`, and returns what it gives for a match.
 * A group that took no part is empty; a reference to a group that the regex lacks stays as written.
 */
export function parseSubstitution(replacement: string): (match: Match) => string {
  const parts = replacement.split(REFERENCE).map((part, index) => (index % 2 ? readReference(part) : () => part));
  return (match) => {
    let result = '';
    for (const part of parts) {
      result += part(match);
      checkOutputLength(result.length);
    }
    return result;
  };
}

function readReference(reference: string): (match: Match) => string {
  if (reference === '$$') return () => '$';
  if (reference === '$&') return (match) => match.text;
  if (reference.startsWith('$<')) {
    const name = reference.slice(2, -1);
    return ({ named }) => (named && Object.hasOwn(named, name) ? (named[name] ?? '') : reference);
  }
  const number = Number(reference.slice(1));
  const firstDigit = Number(reference[1]);
  return ({ groups }) => {
    if (number >= 1 && number <= groups.length) return groups[number - 1] ?? '';
    // With fewer than ten groups, `$10` is group 1 and a zero.
    if (firstDigit >= 1 && firstDigit <= groups.length) return (groups[firstDigit - 1] ?? '') + reference.slice(2);
    return reference;
  };
}
