import { heredoc, nameWith, quoted, raw, DOLLAR_BRACES, type Grammar } from '../grammar';
import { DOLLARS } from './cFamily';
import { delimited, HASH_BRACES } from './scripting';

/** Enough of the commonest keywords to tell a statement from a phrase. */
const KEYWORDS = 'class const def do else end for function if import in let local my return sub then val var while';
const COMMON = { keywords: KEYWORDS, operators: '=== !== ~= =~ <- <> |> .. **' };

/** For a language of which only the comment marks are known. A quote straight after a word is a prime. */
export const general = (): Grammar => ({
  ...COMMON,
  enclosures: [quoted('"""'), quoted('"'), quoted("'", { open: /'(?<![\w)\]}']')(?=[^'\n]{0,500}')/ })],
});

export const withDollars = (): Grammar => ({
  ...COMMON,
  enclosures: ['"""', "'''", '"', "'"].map((quote) => quoted(quote, { interpolations: DOLLARS })),
});

/** Scala's and Groovy's single quotes interpolate nothing. */
export const withDollarsInDoubleQuotes = (): Grammar => ({
  ...COMMON,
  enclosures: [
    ...['"""', '"'].map((quote) => quoted(quote, { interpolations: DOLLARS })),
    quoted("'''"),
    quoted("'", { open: /'(?=[^'\n]{0,500}')/ }),
  ],
});

export const withHashBraces = (): Grammar => ({
  ...COMMON,
  enclosures: [quoted('"""', HASH_BRACES), quoted('"', HASH_BRACES), quoted("'")],
});

export const terraform = (): Grammar => ({
  ...COMMON,
  enclosures: [
    heredoc(/<<-?\w+/, { interpolations: [DOLLAR_BRACES] }),
    quoted('"', { interpolations: [DOLLAR_BRACES] }),
  ],
});

export const lua = (): Grammar => ({
  ...COMMON,
  enclosures: [raw(/\[=*\[/, (opening) => opening.replaceAll('[', '\\]')), quoted('"'), quoted("'")],
});

export const perl = (): Grammar => ({
  ...COMMON,
  commentIf: /(?<![$\\/])/,
  enclosures: [
    heredoc(/<<~?(?:"\w+"|'\w+'|[A-Z]\w*)/),
    delimited(/(?<![$@%])q[qwr]?[([{/]/),
    quoted('"', { multiline: false, interpolations: DOLLARS }),
    quoted("'"),
  ],
  regexLiterals: true,
});

export const powershell = (): Grammar => ({
  ...COMMON,
  name: nameWith({ before: '[$-]?', within: '-' }),
  enclosures: [
    raw(/@["']$/, /^["']@/),
    raw(/"/, /"/, { escape: /`[^]|""/, interpolations: [{ open: /\$\(/, close: /\)/y }, ...DOLLARS] }),
    raw(/'/, /'/, { escape: /''/ }),
  ],
});

export const lisp = (): Grammar => ({
  name: nameWith({ within: '?!*<>=-' }),
  enclosures: [quoted('"', { multiline: true })],
  patterns: [['string', /\\./]],
});

export const basic = (): Grammar => ({ ...COMMON, enclosures: [quoted('"', { escape: /""/ })] });

/** Settings and build files: a value is any text, and a mark within a word starts no comment. */
export const lineBased = (): Grammar => ({
  commentIf: /(?<!\S)/,
  name: nameWith({ within: '-' }),
  enclosures: [quoted('"', { open: /"(?=[^"\n]{0,500}")/ }), quoted("'", { open: /'(?<!\w')(?=[^'\n]{0,500}')/ })],
});

/** Writing with comments in it: all else is text. */
export const prose = (): Grammar => ({ patterns: [['text', /\\.|\w+|\S/]] });

/** The same, where a comment takes its whole line. */
export const proseWithCommentLines = (): Grammar => ({ ...prose(), commentIf: /^/ });
