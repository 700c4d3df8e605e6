import { replaceEach } from '../../text/replaceEach';
import { familyOf, type Family } from './languages';

/** How a language's kinds of string differ. */
export interface Quoting {
  /** The marks that a string may be given, in the order that they are gone through. */
  readonly marks: string;
  /** The content of a string between other marks, with the same value; `undefined` if there is none. */
  readonly requote: (content: string, from: string, to: string, prefix: string) => string | undefined;
}

const ESCAPE_OR_MARK = /\\[^]|['"`\n]|\$(?=\{)/g;

/** Where every kind of string has the same escapes. `from` and `to` are one mark, or three. */
export function mendEscapes(content: string, from: string, to: string): string {
  const [old, mark] = [from.charAt(0), to.charAt(0)];
  // Inside triple quotes a mark needs an escape only where it could be taken for part of the end.
  const needsEscape = (at: number) => to.length === 1 || at === content.length - 1 || content.startsWith(to, at);
  return replaceEach(content, ESCAPE_OR_MARK, ({ 0: found, index }) => {
    if (found === `\\${old}` || (old === '`' && found === '\\$')) return found.charAt(1);
    if (found === '\n' && old === '`') return '\\n';
    return (found === mark && needsEscape(index)) || (found === '$' && mark === '`') ? `\\${found}` : found;
  });
}

/** Where nothing can be escaped. */
export function unescapable(content: string, _from: string, to: string): string | undefined {
  return content.includes(to) || content.endsWith(to.charAt(0)) ? undefined : content;
}

const alike: Quoting = {
  marks: `'"`,
  requote(content, from, to, prefix) {
    if (!/r/i.test(prefix)) return mendEscapes(content, from, to);
    return unescapable(content, from, to);
  },
};

const withTemplates: Quoting = {
  marks: '\'"`',
  // A template refuses octal escapes.
  requote: (content, from, to) =>
    to === '`' && /\\(?:[1-9]|0\d)/.test(content) ? undefined : mendEscapes(content, from, to),
};

/**
 * Where the kinds differ in what they escape and expand, so that only a string with nothing `special` is the same in
 * both. `escapes` says how each mark is written between two of itself, if it can be.
 */
function differing(special: RegExp, escapes: Readonly<Record<string, string>>, marks = `'"`): Quoting {
  return {
    marks,
    requote(content, from, to, prefix) {
      const [oldEscape, newEscape] = [escapes[from], escapes[to]];
      const value = oldEscape ? content.replaceAll(oldEscape, from) : content;
      if (prefix !== '' || special.test(value)) return undefined;
      return newEscape ? value.replaceAll(to, newEscape) : unescapable(value, from, to);
    },
  };
}

const BACKSLASHES = { "'": "\\'", '"': '\\"' };
const IN_DOUBLE_ONLY = { '"': '\\"' };

const BY_FAMILY: Partial<Record<Family, () => Quoting>> = {
  javascript: () => withTemplates,
  typescript: () => withTemplates,
  typescriptreact: () => withTemplates,
  python: () => alike,
  css: () => alike,
  scss: () => alike,
  less: () => alike,
  lua: () => alike,
  dart: () => alike,
  // Single quotes are a mistake here, and mending it is all that can be meant.
  json: () => ({ ...alike, marks: '"' }),
  go: () => differing(/[\\\n]/, IN_DOUBLE_ONLY, '"`'),
  php: () => differing(/[\\$]/, BACKSLASHES),
  perl: () => differing(/[\\$@]/, BACKSLASHES),
  ruby: () => differing(/\\|#[{$@]/, BACKSLASHES),
  shellscript: () => differing(/[\\$`]/, IN_DOUBLE_ONLY),
  powershell: () => differing(/[$`]/, { "'": "''", '"': '""' }),
  yaml: () => differing(/\\/, { "'": "''", '"': '\\"' }),
  toml: () => differing(/\\/, IN_DOUBLE_ONLY),
};

/** Languages that differ from the rest of their family. */
const BY_LANGUAGE = new Map<string | undefined, () => Quoting>([
  ['r', () => alike],
  ['groovy', () => differing(/[\\$]/, BACKSLASHES)],
  ['coffeescript', () => differing(/\\|#\{/, BACKSLASHES)],
]);

const withCharacters: Quoting = {
  marks: `'"`,
  requote: (content, from, to, prefix) =>
    prefix === '' && (to === '"' || (to === "'" && /^\\?.$/u.test(content)))
      ? mendEscapes(content, from, to)
      : undefined,
};

/**
 * `undefined` where the other quotes make a character or a name, as in C and SQL. Strings that were picked out of
 * their code (`areAlone`) are meant to become just that.
 */
export function quotingOf(language: string | undefined, areAlone: boolean): Quoting | undefined {
  const family = familyOf(language) ?? 'general';
  const own = (BY_LANGUAGE.get(language) ?? BY_FAMILY[family])?.();
  if (own || !areAlone) return own;
  return family === 'sql' ? differing(/\\/, { "'": "''", '"': '""' }) : withCharacters;
}
