// Text and code written so that a reader of Markdown gives them back as they are. GitHub makes a link of a bare address
// up to the next space or `<`, and takes any backslash or backtick on the way for a part of it.
const HTML_SPACE = /[\t\r\n\f][ \t\r\n\f]*| [ \t\r\n\f]+/g;
/** An underscore inside a word means nothing, nor does a `<` or `&` that can open no tag or entity. */
const MARKUP = /[\\`*[\]~]|(?<![a-z\d])_|_(?![a-z\d])|<(?! )|&(?=#?\w+;|#?\w*$)/gi;
const ADDRESS_OR_MARKUP = new RegExp(String.raw`\b(https?://[^\s<>]*[^\s<>.,:;!?)'"])|${MARKUP.source}`, 'gi');
const OPEN_ADDRESS = /www\.|:\/\//i;

/** Whitespace as a page shows it. */
export function oneLine(text: string): string {
  return text.replace(HTML_SPACE, ' ');
}

export function escaped(text: string): string {
  return oneLine(text).replace(MARKUP, escapeOf);
}

/** An address that would need escapes goes in angle brackets instead. */
export function escapedAroundAddresses(text: string): string {
  if (!text.includes('://')) return escaped(text);
  return oneLine(text).replace(ADDRESS_OR_MARKUP, (found, address?: string) => {
    if (address === undefined) return escapeOf(found);
    return escaped(address) === address ? address : `<${address}>`;
  });
}

/** `wordBefore` is what touches it on its left. Where a backtick would not count, it gets tags. */
export function codeSpan(code: string, wordBefore: string): string {
  if (code.trim() === '') return code;
  if (wordBefore.endsWith('`') || OPEN_ADDRESS.test(wordBefore)) return `<code>${escaped(code)}</code>`;
  const fence = fenceFor(code, 1);
  const padding = /^`|`$|^ .* $/.test(code) ? ' ' : '';
  return fence + padding + code + padding + fence;
}

/** As much of what follows the last space as `codeSpan` goes by, so that a long word is not read over and over. */
export function lastWordOf(markdown: string): string {
  const word = markdown.slice(markdown.lastIndexOf(' ') + 1);
  return (OPEN_ADDRESS.exec(word)?.[0] ?? '') + word.slice(-'www'.length);
}

/** A run of backticks longer than any in the code. */
export function fenceFor(code: string, shortest: number): string {
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), shortest - 1);
  return '`'.repeat(longest + 1);
}

function escapeOf(character: string): string {
  return character === '<' ? '&lt;' : `\\${character}`;
}
