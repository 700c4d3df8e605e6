import { shorten } from './graphemes';

const QUOTED_CHARACTERS = 60;
/** What would break or reorder a message's line, and JSON does not escape. */
const DISRUPTIVE = /[\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;

/** A user's value as a message shows it: in quotes if it is text, on one line, and never long. */
export function quote(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(shorten(value, QUOTED_CHARACTERS))
      .replace(/\\(["\\])/g, '$1')
      .replace(DISRUPTIVE, (unseen) => `\\u${unseen.charCodeAt(0).toString(16).padStart(4, '0')}`);
  }
  if (Array.isArray(value)) return 'a list';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/** A library's message as the end of a sentence of ours. An acronym at its start keeps its capitals. */
export function asClause(message: string): string {
  return message.replace(/^[A-Z](?![A-Z])/, (initial) => initial.toLowerCase());
}

/** `1 line`, `12,000 lines`. */
export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${groupDigits(amount)} ${amount === 1 ? noun : plural}`;
}

export function groupDigits(amount: number): string {
  return String(amount).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** Says that `name` is not a known `kind`, and names the nearest one that is. */
export function unknownName(kind: string, name: string, known: readonly string[]): string {
  const meant = nearest(name, known);
  return `Unknown ${kind} ${quote(name)}.${meant === undefined ? '' : ` Did you mean ${quote(meant)}?`}`;
}

export function nearest(name: string, known: readonly string[]): string | undefined {
  const typed = name.slice(0, QUOTED_CHARACTERS).toLowerCase();
  const ranked = known.map((candidate) => ({ candidate, distance: distanceTo(typed, candidate.toLowerCase()) }));
  return ranked.sort((a, b) => a.distance - b.distance)[0]?.candidate;
}

/** Edit distance, except that a name which holds the other whole (`upper`, `upperCase`) is as near as one typo. */
function distanceTo(typed: string, candidate: string): number {
  let row = Array.from({ length: candidate.length + 1 }, (_, index) => index);
  for (let i = 0; i < typed.length; i++) {
    const above = row;
    row = [i + 1];
    for (let j = 0; j < candidate.length; j++) {
      const substitution = (above[j] ?? 0) + (typed[i] === candidate[j] ? 0 : 1);
      row.push(Math.min(substitution, (above[j + 1] ?? 0) + 1, (row[j] ?? 0) + 1));
    }
  }
  const distance = row.at(-1) ?? 0;
  const isPart =
    Math.min(typed.length, candidate.length) > 2 && (candidate.includes(typed) || typed.includes(candidate));
  return isPart ? Math.min(distance, 1 + distance / 100) : distance;
}
