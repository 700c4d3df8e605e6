import { isCode } from '../code';
import { familyOf, type Family } from '../code/languages';

/** What a language's entries look like, beyond its brackets and indentation. Each pattern tests a line's code. */
export interface Dialect {
  readonly hasBrackets: boolean;
  /** A `)` may close nothing, as after the pattern of a shell's `case`. */
  readonly hasLoneParentheses?: boolean;
  readonly hasCommas: boolean;
  /** A deeper line is part of the one above it `always`, `never`, or unless that has ended with a comma or the like. */
  readonly nests?: 'always' | 'never';
  /** It goes on with the entry above it, though it is no deeper. */
  readonly sequel?: RegExp;
  /** It goes on with an expression that the line above leaves without a comma. */
  readonly operator?: RegExp;
  /** Strings that stand side by side are one. */
  readonly joinsStrings?: boolean;
  /** It belongs to the entry under it, as a decorator does. */
  readonly prelude?: RegExp;
  /** It stays where it is, and no entry moves past it. */
  readonly fixed?: RegExp;
  /** It owns the lines down to the next of its kind. The first group is its name. */
  readonly heading?: RegExp;
  /** It opens a statement that lasts until a semicolon. */
  readonly statement?: RegExp;
  /** The words on a first or fixed line that a list may follow. */
  readonly opensList?: RegExp;
  /** An entry that ends with a brace needs no comma. */
  readonly hasBareBlocks?: boolean;
  /** The last entry needs no semicolon. */
  readonly hasOptionalSemicolon?: boolean;
  /** Selectors are parted by commas, and declarations of one property must keep their order. */
  readonly isStylesheet?: boolean;
  /** The items of a sequence may stand as deep as their key. */
  readonly hasDashes?: boolean;
}

const CASE = String.raw`case\b.*:$`;
const ANNOTATIONS = String.raw`(?:@[\w.:]+(?:\((?:[^()]|\([^()]*\))*\))?\s*)*@[\w.:]+(?:\((?:[^()]|\([^()]*\))*\)?|\(.*[({[,])?$`;
const DIRECTIVE = String.raw`#\s*(?:if|el|end|region|pragma|nullable)`;
const OPERATOR = String.raw`(?:[-+*/%|&?:]|&&|\|\||\?\?) |\??\.[A-Za-z_]`;
const NO_KEY = String.raw`\b(?!\s*(?:[:=,.]|->))`;
const CLAUSE = String.raw`(?:from|where|group by|order by|having|limit|values|set|union|returning|(?:\w+ ){0,2}join)\b(?!,|$(?<!from|where|by|values|set|union))`;

const pattern = (...sources: string[]) => new RegExp(`^(?:${sources.join('|')})`);

function dialects(): Partial<Record<Family, Partial<Dialect>>> {
  const braces = { sequel: pattern(`(?:else|catch|finally)${NO_KEY}`, String.raw`while\s*\(.*\);$`) };
  const annotated = { ...braces, prelude: pattern(ANNOTATIONS, CASE), fixed: pattern(String.raw`package\s+[\w.]+;?$`) };
  const script = { ...annotated, fixed: /^["']use \w+["'];?$/, opensList: /^(?:export )?(?:var|let|const) (?=\w)/ };
  const c = {
    joinsStrings: true,
    ...braces,
    prelude: pattern(String.raw`template\s*<.*>$`, String.raw`\[\[.*\]\]$`, CASE),
    fixed: pattern(DIRECTIVE, String.raw`(?:public|protected|private)(?: slots)?:$`),
  };
  const ends = { sequel: pattern(`(?:end|else|elsif|elseif|when|rescue|ensure|catch|until)${NO_KEY}`, 'end[,.)]') };
  const stylesheet = {
    isStylesheet: true,
    operator: undefined,
    hasOptionalSemicolon: true,
    fixed: /^@charset\b/,
    sequel: /^@else\b/,
  };
  const heading = /^\[\[?\s*([^\]]+?)\s*\]\]?$/;
  return {
    javascript: script,
    typescript: script,
    typescriptreact: script,
    java: annotated,
    kotlin: annotated,
    dart: annotated,
    groovy: annotated,
    swift: { ...annotated, fixed: pattern(DIRECTIVE) },
    c,
    cpp: c,
    csharp: { ...c, prelude: pattern(String.raw`\[[A-Za-z].*[\](,]$(?<!=.*[^\]],)`, CASE) },
    go: { prelude: pattern(CASE), fixed: annotated.fixed },
    rust: {
      ...braces,
      sequel: /^(?:else|where)\b/,
      prelude: /^#\[(?!.*\]\s*\w.*[,;{]$)/,
      fixed: /^#!\[/,
      hasBareBlocks: true,
    },
    php: { ...braces, prelude: pattern(String.raw`#\[`, CASE), fixed: /^(?:<\?php|\?>|declare\(|namespace [\w\\]+;)/ },
    python: {
      joinsStrings: true,
      operator: pattern(OPERATOR, '(?:and|or|else|in|is) ', '(?:if|for) [^:]*[^:\\\\]$'),
      sequel: /^(?:(?:else|finally)\s*:|(?:elif|except)\b)/,
      prelude: /^@/,
      fixed: /^from __future__ /,
    },
    ruby: { ...ends, fixed: /^(?:private|protected|public)$/ },
    lua: ends,
    elixir: ends,
    shellscript: {
      hasCommas: false,
      hasLoneParentheses: true,
      operator: undefined,
      sequel: /^(?:then|elif|else|fi|do|done|esac|;;)(?![\w=-])/,
    },
    sql: {
      hasOptionalSemicolon: true,
      statement: /^(?:select|insert|update|delete|with|create|alter|drop|merge|grant)(?: |$)/i,
      fixed: new RegExp(`^${CLAUSE}`, 'i'),
      opensList: /^(?:select(?: distinct)?|group by|order by|set|values|returning) +/i,
    },
    css: stylesheet,
    scss: stylesheet,
    less: stylesheet,
    json: { nests: 'never' },
    yaml: { nests: 'always', hasDashes: true, fixed: /^(?:(?:---|\.\.\.)(?!\S)|%)/ },
    toml: { nests: 'never', heading },
    ini: { hasBrackets: false, hasCommas: false, heading },
    prose: {
      hasBrackets: false,
      hasCommas: false,
      nests: 'always',
      sequel: /^(?:<\/|\/?>)/,
      fixed: /^<(?:\?|!doctype)/i,
    },
  };
}

const MARKUP = ['html', 'xml', 'xsl', 'svg'];

let known: ReturnType<typeof dialects> | undefined;

/** `undefined` for a language whose lines are only lines. */
export function dialectOf(language: string | undefined): Dialect | undefined {
  const family = familyOf(language);
  if (!family || !(isCode(language) || MARKUP.includes(language ?? ''))) return undefined;
  return { hasBrackets: true, hasCommas: true, operator: pattern(OPERATOR), ...(known ??= dialects())[family] };
}
