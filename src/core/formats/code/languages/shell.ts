import { BACKSLASH, heredoc, raw, type Grammar } from '../grammar';
import type { Token } from '../token';

const EXPANSIONS = {
  escape: BACKSLASH,
  interpolations: [{ open: /\$\(/, close: /\)/y }, { open: /\$\{/, close: /\}/y }, { open: /\$[A-Za-z_]\w*/ }],
};
const DECLARES = /^(?:declare|export|for|function|local|read|readonly|select|typeset|unset)$/;
const BEFORE_COMMAND = /^(?:[;({!&|`]|&&|\|\||do|elif|else|if|then|time|trap|until|while)$|\$\($/;
const ASSIGNS = /(?:\[[^\]\n]{0,80}\])?\+?=/y;
const DEFINES = /[ \t]*\(\)/y;

export const shell = (): Grammar => ({
  keywords: `case declare do done elif else esac export fi for function if in local readonly return select then typeset until
    while`,
  operators: ';; =~ <<< >& <& &> $',
  commentIf: /(?<![^\s;&|(])/,
  name: /\$?[A-Za-z_]\w*/,
  number: /\d+\b/,
  enclosures: [
    heredoc(/<<(?<!<<<)-?[ \t]*(?:'\w+'|"\w+"|\\\w+)/),
    heredoc(/<<(?<!<<<|\(\([^()\n]{0,80}<<)-?[ \t]*[A-Za-z_!]\w*/, EXPANSIONS),
    raw(/\$'/, /'/, { escape: BACKSLASH }),
    raw(/'/, /'/),
    raw(/\$?"/, /"/, EXPANSIONS),
  ],
  patterns: [
    ['text', /\\.|\d+[A-Za-z_]\w*/],
    ['name', /\$[#?@*!$\d-]/],
  ],
  refine: keepOnlyNames,
});

/** Most words are commands, flags and paths. Names are the variables, and the functions that the text defines. */
function keepOnlyNames(tokens: Token[], text: string): void {
  const textOf = (token: Token | undefined) => (token ? text.slice(token.start, token.end) : '');
  const followedBy = (pattern: RegExp, { end }: Token) => ((pattern.lastIndex = end), pattern.test(text));
  const functions = new Set(
    tokens
      .filter(
        (token, at) => token.kind === 'name' && (followedBy(DEFINES, token) || textOf(tokens[at - 1]) === 'function'),
      )
      .map(textOf),
  );
  let declaring = false;
  /** How many brackets of `(( ))` are open. */
  let arithmetic = 0;
  tokens.forEach((token, index) => {
    const { kind, start, end } = token;
    const word = textOf(token);
    const previous = tokens[index - 1];
    const opensLine = !previous || text.slice(previous.end, start).includes('\n');
    if (opensLine || word === ';' || word === 'in' || /^[|&<>]/.test(word)) declaring = false;
    if (word === '(' && (arithmetic > 0 || text[start - 1] === '(')) arithmetic++;
    if (word === ')' && arithmetic > 0) arithmetic--;
    if ((kind !== 'name' && kind !== 'keyword') || word.startsWith('$') || arithmetic > 0) return;

    const before = text.slice(Math.max(0, start - 3), start);
    const startsWord = /(?:^|[\s;&|(`])$/.test(before);
    const whole = startsWord && /^[\s;&|()`]?$/.test(text.charAt(end));
    const command = opensLine || BEFORE_COMMAND.test(textOf(previous));
    const variable = /\$\{[#!]?$/.test(before) || (startsWord && followedBy(ASSIGNS, token)) || (whole && declaring);
    const called = whole && (kind === 'keyword' || (command && functions.has(word)));
    if (!variable && !called) tokens[index] = { kind: 'text', start, end };
    declaring ||= whole && command && DECLARES.test(word);
  });
}
