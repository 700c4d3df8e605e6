import { LETTER, quoted, raw, type Grammar } from '../grammar';
import type { Token } from '../token';

export const json = (): Grammar => ({
  keywords: 'true false null',
  number: /[-+]?(?:0[xX]\w+|\.?\d[\d.]*(?:[eE][+-]?\d+)?)/,
  enclosures: [quoted('"'), quoted("'")],
  refine: markJsonKeys,
});

function markJsonKeys(tokens: Token[], text: string): void {
  let previous = -1;
  tokens.forEach(({ kind, start }, index) => {
    const key = kind === 'operator' && text[start] === ':' ? tokens[previous] : undefined;
    if (key?.kind === 'string' || key?.kind === 'name') tokens[previous] = { ...key, role: 'key' };
    if (kind !== 'comment') previous = index;
  });
}

export const toml = (): Grammar => ({
  keywords: 'true false inf nan',
  name: new RegExp(`[${LETTER}][${LETTER}\\d-]*`),
  number: /[-+]?\d(?:[\w:+-]|\.\d){0,1000}/,
  enclosures: [
    quoted('"""', { close: /"{3,5}/ }),
    raw(/'''/, /'{3,5}/),
    quoted('"'),
    quoted("'", { escape: undefined }),
  ],
  needsBrackets: true,
  refine: markTomlKeys,
});

/** Keys are what stands before `=`, dots and all, and in the brackets of a table's heading. */
function markTomlKeys(tokens: Token[], text: string): void {
  let path: number[] = [];
  let depth = 0;
  let heading = false;
  tokens.forEach(({ kind, start }, index) => {
    const mark = kind === 'punctuation' || kind === 'operator' ? text.charAt(start) : '';
    const opensLine = index === 0 || text.slice(tokens[index - 1]?.end, start).includes('\n');
    if (opensLine) [path, heading] = [[], depth === 0 && mark === '['];
    if (mark === '[' || mark === '{') depth++;
    if (mark === ']' || mark === '}') depth = Math.max(0, depth - 1);
    if (mark === '=' || (mark === ']' && heading)) {
      for (const at of path) {
        const key = tokens[at];
        if (key) tokens[at] = { ...key, kind: key.kind === 'string' ? 'string' : 'name', role: 'key' };
      }
    }
    if (mark === '') path.push(index);
    else if (mark !== '.') path = [];
  });
}
