import { familyOf, type Family } from '../code/languages';
import type { Spot } from './spot';

/** How to write any text inside one kind of literal: with a dialect's escapes, then with these replacements. */
export interface Escaping {
  readonly dialect?: 'json' | 'javascript' | 'csharp' | 'csharpVerbatim' | 'java' | 'python' | 'sql' | 'regex';
  readonly pairs?: Readonly<Record<string, string>>;
}

const OPENING = /^[\w$@#]*(?:"""|'{3}|["'`])/;
const BRACES = { '{': '{{', '}': '}}' };

const after = (mark: string, ...texts: string[]) => Object.fromEntries(texts.map((text) => [text, mark + text]));
const backslashed = (...texts: string[]): Escaping => ({ pairs: after('\\', '\\', ...texts) });

type Kinds = readonly (readonly [opening: RegExp, escaping: Escaping])[];

const JAVASCRIPT: Kinds = [[/./, { dialect: 'javascript' }]];
const LIKE_JSON: Kinds = [[/^"+$/, { dialect: 'json' }]];
const LIKE_C: Kinds = [[/^(?:u8|[uUL@])?"$/, { dialect: 'java' }]];
const SINGLE_QUOTED = [/^'$/, backslashed("'")] as const;

/** The first kind whose opening mark fits counts. Raw strings, in which nothing can be escaped, have none. */
const KINDS: Partial<Record<Family, Kinds>> = {
  javascript: JAVASCRIPT,
  typescript: JAVASCRIPT,
  typescriptreact: JAVASCRIPT,
  json: [...LIKE_JSON, ...JAVASCRIPT],
  python: [
    [/^[ft]["']/i, { dialect: 'python', pairs: BRACES }],
    [/^[bu]?["']/i, { dialect: 'python' }],
  ],
  csharp: [
    [/^"$/, { dialect: 'csharp' }],
    [/^\$"$/, { dialect: 'csharp', pairs: BRACES }],
    [/^@"+$/, { dialect: 'csharpVerbatim' }],
    [/^(?:\$@|@\$)"+$/, { dialect: 'csharpVerbatim', pairs: BRACES }],
  ],
  java: [[/^"/, { dialect: 'java' }]],
  kotlin: [[/^"$/, { dialect: 'json', pairs: after('\\', '$') }]],
  dart: [[/^["']/, { dialect: 'python', pairs: after('\\', '$') }]],
  c: LIKE_C,
  cpp: LIKE_C,
  go: LIKE_JSON,
  swift: LIKE_JSON,
  toml: LIKE_JSON,
  rust: [[/^[bc]?"$/, backslashed('"')]],
  yaml: [...LIKE_JSON, [/^'+$/, { dialect: 'sql' }]],
  sql: [[/^n?'+$/i, { dialect: 'sql' }]],
  lua: [[/^["']$/, { dialect: 'python' }]],
  elixir: [[/^"/, { dialect: 'json', pairs: after('\\', '#{') }]],
  terraform: [[/^"$/, { dialect: 'json', pairs: { '${': '$${', '%{': '%%{' } }]],
  ruby: [SINGLE_QUOTED, [/^"$/, backslashed('"', '#{', '#$', '#@')]],
  php: [SINGLE_QUOTED, [/^"$/, backslashed('"', '$')]],
  perl: [SINGLE_QUOTED, [/^"$/, backslashed('"', '$', '@')]],
  shellscript: [
    [/^'$/, { pairs: { "'": String.raw`'\''` } }],
    [/^\$'$/, backslashed("'")],
    [/^\$?"$/, backslashed('"', '$', '`')],
  ],
  powershell: [
    [/^'+$/, { dialect: 'sql' }],
    [/^"+$/, { pairs: after('`', '`', '"', '$') }],
  ],
};

/** How to escape a text that is put in at a spot, if that is between the marks of a string or a regex. */
export function escapingAt({ language, text, offset, tokens }: Spot): Escaping | undefined {
  const before = tokens.filter(({ start }) => start < offset);
  const token = before.at(-1);
  if (!token || token.role === 'block' || token.role === 'attribute') return undefined;
  if (offset > token.end || (offset === token.end && !token.unclosed)) return undefined;
  if (token.kind === 'regex') return offset <= text.lastIndexOf('/', token.end - 1) ? { dialect: 'regex' } : undefined;
  if (token.kind !== 'string') return undefined;

  // The parts of other strings, in this one's interpolations, lie between this part and the first.
  let depth = token.part === 'middle' ? 1 : 0;
  const first = before.findLast(({ part }) => (depth += Number(part === 'last') - Number(part === 'first')) <= 0);
  const [opening] = (first && OPENING.exec(text.slice(first.start, Math.min(first.end, offset)))) ?? [];
  if (opening === undefined) return undefined;
  return KINDS[familyOf(language) ?? 'general']?.find(([kind]) => kind.test(opening))?.[1];
}
