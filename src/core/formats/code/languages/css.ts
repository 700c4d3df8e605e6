import type { Interpolation } from '../enclosure';
import { LETTER, quoted, type Grammar } from '../grammar';
import type { Token } from '../token';

const WORD = `(?:[${LETTER}\\d-]|\\\\.){0,1000}`;

function stylesheet(interpolations: readonly Interpolation[]): Grammar {
  return {
    name: new RegExp(`[$@]?(?:--|-?[${LETTER}])${WORD}`),
    number: /(?:\d*\.)?\d+(?:[eE][+-]?\d+)?(?:%|[A-Za-z]*)/,
    operators: '~= $=',
    enclosures: [
      quoted('"', { interpolations }),
      quoted("'", { interpolations }),
      { kind: 'text', open: /(?<=\burl\()[^\s"'$@)]/, close: /(?=\))/ },
    ],
    patterns: [
      [
        'keyword',
        /!important\b|@(?:charset|container|counter-style|else|font-face|import|include|keyframes|media|mixin|supports|use)(?![\w-])/,
      ],
      ['number', /#[\dA-Fa-f]{3,8}(?![\w-])/],
    ],
    refine: markProperties,
  };
}

export const css = (): Grammar => stylesheet([]);
export const scss = (): Grammar => stylesheet([{ open: /#\{/, close: /\}/y }]);
export const less = (): Grammar => stylesheet([{ open: /@\{/, close: /\}/y }]);

/** A property opens a statement and has a colon. So does `a:hover`, but its statement ends in a brace. */
function markProperties(tokens: Token[], text: string): void {
  let first: number | undefined;
  const endStatement = (mark: string) => {
    const [name, colon] = first === undefined ? [] : tokens.slice(first, first + 2);
    if (first !== undefined && name?.kind === 'name' && colon && text[colon.start] === ':' && mark !== '{')
      tokens[first] = { ...name, role: 'key' };
    first = undefined;
  };
  let interpolating = false;
  tokens.forEach(({ kind, start }, index) => {
    const mark = kind === 'punctuation' ? text.charAt(start) : '';
    if (mark === '{' && /[#@]/.test(text.charAt(start - 1))) interpolating = true;
    else if (mark === '}' && interpolating) interpolating = false;
    else if (mark === ';' || mark === '{' || mark === '}') endStatement(mark);
    else if (kind !== 'comment') first ??= index;
  });
  endStatement('');
}
