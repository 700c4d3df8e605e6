import type { Enclosure } from '../enclosure';
import { quoted, type Grammar } from '../grammar';
import type { Token } from '../token';

export const python = (): Grammar => ({
  keywords: `False None True and as assert async await break class continue def del elif else except finally for from global if
    import in is lambda nonlocal not or pass raise return try while with yield`,
  operators: '** **= // //= @=',
  enclosures: ['"""', "'''", '"', "'"].flatMap(stringsIn),
  needsBrackets: true,
  refine: markDocstrings,
});

function stringsIn(quote: string): Enclosure[] {
  return [
    quoted(quote, {
      open: new RegExp(`(?:[fFtT][rR]?|[rR][fFtT])${quote}`),
      escape: /\\N\{|\\\r?[^{]|\{\{/,
      // A conversion or a format ends the code.
      interpolations: [{ open: /\{/, close: /[:}]|![rsa][:}]/y }],
    }),
    quoted(quote, { open: new RegExp(`[rRbBuU]{0,2}${quote}`) }),
  ];
}

/** A docstring is in triple quotes, and is a statement by itself. */
function markDocstrings(tokens: Token[], text: string): void {
  let depth = 0;
  let previous: Token | undefined;
  tokens.forEach((token, index) => {
    const { kind, start, end } = token;
    if (kind === 'comment') return;
    if (kind === 'punctuation' && '([{'.includes(text.charAt(start))) depth++;
    else if (kind === 'punctuation' && ')]}'.includes(text.charAt(start))) depth = Math.max(0, depth - 1);
    else if (kind === 'string' && depth === 0 && /^[rRuU]?(?:"""|''')/.test(text.slice(start, start + 4))) {
      const next = tokens[index + 1];
      const opensLine = !previous || /(?<!\\\r?)\n/.test(text.slice(previous.end - 1, start));
      const endsLine = !next || next.kind === 'comment' || text.slice(end, next.start).includes('\n');
      if (opensLine && endsLine) tokens[index] = { ...token, role: 'docstring' };
    }
    previous = token;
  });
}
