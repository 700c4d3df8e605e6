import { checkOutputLength } from '../limits';
import type { Casing } from './casing';
import { characterEnd } from './graphemes';
import type { Match } from './matching';

const REFERENCE = /(\$\$|(?:\\?(?:\\[uUlL]){1,20})?\$(?:&|\d\d?|<[^<>]*>))/;

type Part = (match: Match) => string;

/**
 * Reads a replacement that knows `$1`, `$<name>`, `$&` and `$$`, and returns what it gives for a match.
 * A group that took no part is empty; a reference to a group that the regex lacks stays as written.
 * Straight before a reference, `\u` and `\l` change the case of one character, and `\U` and `\L` of all the rest.
 */
export function parseSubstitution(replacement: string, casing: Casing): Part {
  const parts = replacement.split(REFERENCE).map((part, index) => (index % 2 ? readRecased(part, casing) : () => part));
  return (match) => {
    let result = '';
    for (const part of parts) {
      result += part(match);
      checkOutputLength(result.length);
    }
    return result;
  };
}

function readRecased(part: string, casing: Casing): Part {
  const changes = part.slice(0, part.indexOf('$'));
  const reference = part.slice(changes.length);
  const read = readReference(changes && reference === '$0' ? '$&' : reference);
  if (changes === '') return read;
  // A doubled backslash is an ordinary one.
  if (changes.startsWith('\\\\')) return (match) => changes.slice(1) + read(match);
  const letters = changes.replaceAll('\\', '');
  return (match) => {
    let [done, rest] = ['', read(match)];
    for (const letter of letters) {
      const end = letter === 'U' || letter === 'L' || rest === '' ? rest.length : characterEnd(rest, 0);
      done += (letter === 'u' || letter === 'U' ? casing.upper : casing.lower)(rest.slice(0, end));
      rest = rest.slice(end);
    }
    return done + rest;
  };
}

function readReference(reference: string): Part {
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
