import { LETTER } from './grammar';
import type { Scanner } from './scanner';

/** `<T,>`, `<T extends U>` and `<T>(x: T) =>` declare type parameters. */
const ELEMENT =
  /<(?:>|(?![A-Z]\w*>\((?:\)|\.{3}|\w+\??:))[A-Za-z_$][\w$.:-]*(?=\s*(?:[/>{<]|$)|\s+(?!extends\s)[\w$]))/y;
const NAME = new RegExp(`[${LETTER}$][${LETTER}\\d$:-]*`, 'y');
const TYPE_ARGUMENTS_END = /(?<!=)>+/y;
const VALUE = /"[^"]*"|'[^']*'/y;
const COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/y;
const TEXT = /[^<{]*[^<{\s]/y;
const SPACE = /\s+/y;
const CLOSING_BRACE = /\}/y;

export function opensElement(scanner: Scanner): boolean {
  return scanner.endOf(ELEMENT) !== undefined;
}

/** Reads an element with all that it holds. At what cannot be JSX it stops, and leaves the rest to be read as code. */
export function readElement(scanner: Scanner): void {
  let open = 0;
  do {
    const next = scanner.text.charAt(scanner.at);
    if (next === '{') readExpression(scanner);
    else if (next !== '<') scanner.takeIf('text', TEXT);
    else {
      const opened = readTag(scanner);
      if (opened === undefined) return;
      open += opened;
    }
    if (open > 0) scanner.skip(SPACE);
  } while (open > 0 && scanner.at < scanner.text.length);
}

/** Tells how many more elements are open after the tag. */
function readTag(scanner: Scanner): number | undefined {
  const { text, tokens } = scanner;
  const closing = text.startsWith('</', scanner.at);
  scanner.take('operator', scanner.at + (closing ? 2 : 1));
  // The names of HTML's own elements and attributes are not the author's to change.
  const kind = /^[a-z][\w-]*(?:[\s/>]|$)/.test(text.slice(scanner.at, scanner.at + 50)) ? 'keyword' : 'name';
  for (;;) {
    scanner.skip(SPACE);
    const next = text.charAt(scanner.at);
    if (next === '>' || text.startsWith('/>', scanner.at)) {
      scanner.take('operator', scanner.at + (next === '>' ? 1 : 2));
      return closing ? -1 : Number(next === '>');
    }
    const valueEnd = scanner.endOf(VALUE);
    if (valueEnd !== undefined) {
      tokens.push({ kind: 'string', start: scanner.at, end: valueEnd, role: 'attribute' });
      scanner.at = valueEnd;
    } else if (next === '{') readExpression(scanner);
    else if (next === '=' || next === '.') scanner.take(next === '=' ? 'operator' : 'punctuation', scanner.at + 1);
    else if (next === '<' && tokens.at(-1)?.end === scanner.at) readTypeArguments(scanner);
    else if (!scanner.takeIf(kind, NAME) && !scanner.takeIf('comment', COMMENT)) return undefined;
  }
}

function readExpression(scanner: Scanner): void {
  scanner.take('punctuation', scanner.at + 1);
  if (scanner.interpolate(CLOSING_BRACE, true)) scanner.take('punctuation', scanner.at + 1);
}

function readTypeArguments(scanner: Scanner): void {
  scanner.take('operator', scanner.at + 1);
  if (scanner.interpolate(TYPE_ARGUMENTS_END, false)) scanner.take('operator', scanner.at + 1);
}
