import { TextwrightError } from '../error';
import { escapeRegex } from './regex';
import { quote } from './wording';

// VS Code's own dialect, which the libraries do not speak: `*` takes a leading dot, and `(` and `!` are plain.
const PART = /(?<=^|[/{,])\*\*\/|\/\*\*(?=$|[,}])|(?<=^|[{,])\*\*(?=$|[,}])|\*+|\[[!^]?\]?[^\]/]*\]|[^]/gu;
const SPECIAL = /[*?[{]/;
const WILDCARDS: Readonly<Record<string, string>> = { '**/': '(?:[^/]*/)*', '/**': '(?:/.*)?', '?': '[^/]' };

/** What matches the whole of a path with `/` between its names. */
export function compileGlob(glob: string): RegExp {
  let depth = 0;
  const source = glob.replace(PART, (part, at: number) => {
    if (part === '{') return (depth++, '(?:');
    if (part === '}' && depth > 0) return (depth--, ')');
    if (part === ',' && depth > 0) return '|';
    if (part === '**' && /^[{,]?$/.test(glob.charAt(at - 1)) && /^[,}]?$/.test(glob.charAt(at + 2))) return '.*';
    if (part.length > 2 && part.startsWith('[')) return characterClass(part.slice(1, -1));
    return WILDCARDS[part] ?? (part.startsWith('*') ? '[^/]*' : escapeRegex(part));
  });
  try {
    return new RegExp(`^(?:${source})$`, 'su');
  } catch {
    throw new TextwrightError(`The glob ${quote(glob)} has a "{" that is not closed, or a range that runs backwards.`);
  }
}

/** A glob from someone's settings or manifest. As in VS Code, a broken one matches nothing. */
export function compileGlobIfSound(glob: string): RegExp | undefined {
  try {
    return compileGlob(glob.trim().replace(/(?<=.)\/$/, ''));
  } catch {
    return undefined;
  }
}

/** Parts a glob into the folders that it names outright, and the rest. With no wildcard there is no rest. */
export function splitGlob(glob: string): { folders: string[]; rest: string } {
  const names = glob.split('/');
  const first = names.findIndex((name) => SPECIAL.test(name));
  return first < 0
    ? { folders: names, rest: '' }
    : { folders: names.slice(0, first), rest: names.slice(first).join('/') };
}

function characterClass(inside: string): string {
  const isNegated = /^[!^]./.test(inside);
  const members = inside.slice(isNegated ? 1 : 0).replace(/[\\\][^]/g, '\\$&');
  return isNegated ? `[^/${members.replace(/^-/, '\\-')}]` : `[${members}]`;
}
