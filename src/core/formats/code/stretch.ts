import type { Token } from './token';

const SEVERAL_WORDS = /[\p{L}\p{N}]_+[\p{L}\p{N}]|[\p{Ll}\p{N}]\p{Lu}|\p{Lu}\p{Lu}\p{Ll}/u;
const WORD_KINDS = /^(?:name|keyword|number|text)$/;

/**
 * Tells code from a name, a phrase or a list of them: by an operator, a bracket, or two things side by side that a
 * phrase would not have, such as a keyword and a long name.
 */
export function isStretchOfCode(text: string, tokens: readonly Token[], isType: (word: string) => boolean): boolean {
  const nothing = () => ({ syntax: false, string: false, longNames: 0, member: false, space: false });
  // What has been met since the last comma or line break.
  let met = nothing();
  return tokens.some((token, index) => {
    const { kind, start, end, part } = token;
    const written = text.slice(start, end);
    const gap = text.slice(tokens[index - 1]?.end ?? start, start);
    if (written === ',' || gap.includes('\n')) met = nothing();
    else met.space ||= gap !== '' && kind !== 'comment' && text[start - gap.length - 1] !== ',';
    if (kind === 'operator') return !joinsWords(text, tokens, index);
    if (kind === 'punctuation') return written !== ',' && written !== '.';
    if (kind === 'regex' || (part && tokens.length > 1)) return true;
    met.syntax ||=
      kind === 'keyword' || (kind === 'name' && isType(written)) || (kind === 'text' && /^\w/.test(written));
    met.longNames += Number(kind === 'name' && SEVERAL_WORDS.test(written));
    met.member ||= kind === 'name' && gap === '' && text[start - 1] === '.';
    met.string ||= kind === 'string' && !token.unclosed;
    if (met.syntax && (met.longNames > 0 || met.string)) return true;
    return met.space && Number(met.syntax) + met.longNames + Number(met.member) > 1;
  });
}

/** The marks in `background-color`, `--dry-run` and `org/example` are no operators. That in `maxLen-1` is. */
function joinsWords(text: string, tokens: readonly Token[], index: number): boolean {
  const [previous, mark, next] = [tokens[index - 1], tokens[index], tokens[index + 1]];
  if (!mark || !/^(?:--?|\/)$/.test(text.slice(mark.start, mark.end))) return false;
  const isWord = (token: Token | undefined) =>
    token !== undefined && WORD_KINDS.test(token.kind) && !SEVERAL_WORDS.test(text.slice(token.start, token.end));
  if (previous?.end === mark.start) return isWord(previous) && isWord(next) && next?.start === mark.end;
  // At a line's start it is a bullet, or a name's own.
  return !previous || text.slice(previous.end, mark.start).includes('\n');
}
