// Entries of code that mean something by where they stand.

import { familyOf, type Family } from '../code/languages';
import type { Entry, List } from './entry';

const SPREAD = /^\.\.\.\S/;
const CATCH_ALL = /^_ *=>/;
/** Only among cases is it the last resort, and not a member of that name. */
const DEFAULT = /^default *(?::|->)/;
/** What ends a block in Rust, and is none of these, is its value. */
const RUST_STATEMENT = /;(?: \/\/.*)?$|^[^A-Z][^]*\}$/;
const ANCHOR = /(?<!\S)&([^\s,[\]{}]+)/g;
const ALIAS = /(?<![^\s,[])\*([^\s,[\]{}]+)/g;

const PINNED: Partial<Record<Family, RegExp>> = {
  javascript: SPREAD,
  typescript: SPREAD,
  typescriptreact: SPREAD,
  php: SPREAD,
  python: /^(?:\*|(?:\/|self|cls)$|case _ *:)/,
  csharp: CATCH_ALL,
  rust: /^(?:_ *=>|\.\.|&?(?:mut )?self$)/,
  kotlin: /^else *->/,
  go: /^[\w. ]+= *(?:1 *<< *)?\(?iota\b/,
  shellscript: /^\*\)/,
};

/** The entries of a list that must stay, and that no other may pass. In a list of nothing else, none is special. */
export function pinsIn(text: string, list: List, language: string | undefined): Entry[] {
  const family = familyOf(language) ?? 'general';
  if (family === 'yaml') return anchorsInUse(text, list);
  const hasCases = list.some(({ key }) => key?.startsWith('case '));
  const pins = list.filter(({ key = '' }) => PINNED[family]?.test(key) === true || (hasCases && DEFAULT.test(key)));
  const last = list.at(-1);
  if (family === 'rust' && last && !RUST_STATEMENT.test(last.key ?? '') && list.some(({ key }) => key?.endsWith(';')))
    pins.push(last);
  return pins.length < list.length ? pins : [];
}

/** The lists that lie between the pins. */
export function splitAt(pins: readonly Entry[], list: List): List[] {
  const pinned = new Set(pins);
  const parts: Entry[][] = [[]];
  for (const entry of list) {
    if (pinned.has(entry)) parts.push([]);
    else parts.at(-1)?.push(entry);
  }
  return parts;
}

/** An anchor must come before its aliases. */
function anchorsInUse(text: string, list: List): Entry[] {
  const namesIn = ({ start, end }: Entry, mark: RegExp) =>
    Array.from(text.slice(start, end).matchAll(mark), ([, name]) => name);
  const lastUsers = new Map(list.flatMap((entry) => namesIn(entry, ALIAS).map((name) => [name, entry] as const)));
  if (lastUsers.size === 0) return [];
  return list.filter((entry) => namesIn(entry, ANCHOR).some((name) => (lastUsers.get(name) ?? entry) !== entry));
}
