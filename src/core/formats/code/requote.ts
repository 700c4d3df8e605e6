import { replaceSpans, type Span } from '../../text/matching';
import { isCode, tokensOf, type Surroundings } from './index';
import { familyOf } from './languages';
import { plainStringsIn, QUOTES, QUOTES_AND_BACKTICKS } from './plainStrings';
import { mendEscapes, quotingOf, unescapable, type Quoting } from './quoting';
import type { Token } from './token';

/** `swap` exchanges single and double quotes; `cycle` goes on to the language's next mark. */
export type Requoting = 'swap' | 'cycle';

export interface Requoted {
  readonly text: string;
  readonly changed: number;
  /** How many strings would have meant something else in other quotes. */
  readonly left: number;
}

interface Edit extends Span {
  readonly text: string;
}

/** A string's tokens: one, or the parts around its interpolations. */
interface Literal {
  readonly parts: Token[];
  /** Where its first token is among all. */
  readonly index: number;
  /** The strings in its interpolations. */
  readonly inner: Literal[];
}

const OPENING = /^([A-Za-z]{0,2})('''|"""|['"`])/;

/** Gives each string of a text other quotes, where that keeps its value. */
export function requote(text: string, reading: Surroundings, how: Requoting): Requoted {
  const tokens = isCode(reading.language) ? tokensOf(text, reading) : undefined;
  if (!tokens) return requotePlain(text, how);
  const areAlone = tokens.every(({ kind, start }) => kind === 'string' || '(),'.includes(text.charAt(start)));
  const quoting = quotingOf(reading.language, areAlone);
  const isPython = familyOf(reading.language) === 'python';
  const tally = { changed: 0, left: 0 };

  const editsOf = (literal: Literal): Edit[] | undefined => {
    const [, prefix = '', from = ''] = OPENING.exec(textOf(text, literal.parts[0])) ?? [];
    const targets = from === '' ? '' : targetsOf(from.charAt(0), quoting?.marks ?? `'"`, how);
    const inner = literal.inner.map(editsOf);
    if (targets === '') return inner.flatMap((edits) => edits ?? []);
    let own: Edit[] | undefined;
    for (const mark of targets) {
      if (!quoting || (mark === '`' && quoting.marks.length > 2 && needsPlainString(text, tokens, literal, reading)))
        continue;
      own ??= inMarks(text, tokens, literal, quoting, { prefix, from, to: mark.repeat(from.length) });
    }
    // Before Python 3.12 an interpolation can hold neither a backslash nor its string's own quotes: all change or none.
    if (isPython && inner.some((edits) => !edits || edits.some((edit) => edit.text.includes('\\')))) own = undefined;
    tally[own ? 'changed' : 'left']++;
    return own || !isPython ? [...(own ?? []), ...inner.flatMap((edits) => edits ?? [])] : undefined;
  };

  const edits = literalsIn(tokens).flatMap((literal) => editsOf(literal)?.sort((a, b) => a.start - b.start) ?? []);
  return { text: replaceSpans(text, edits, (edit) => edit.text), ...tally };
}

function requotePlain(text: string, how: Requoting): Requoted {
  let changed = 0;
  const strings = plainStringsIn(text, how === 'swap' ? QUOTES : QUOTES_AND_BACKTICKS);
  const result = replaceSpans(text, strings, ({ start, end, delimiter: from }) => {
    changed++;
    const to = (from.startsWith("'") ? '"' : "'").repeat(from.length);
    return to + mendEscapes(text.slice(start + from.length, end - from.length), from, to) + to;
  });
  return { text: result, changed, left: 0 };
}

/** The marks to try in turn. */
function targetsOf(mark: string, marks: string, how: Requoting): string {
  if (how === 'swap') return mark === '`' ? '' : mark === '"' ? "'" : '"';
  const at = marks.indexOf(mark);
  return at < 0 ? (marks === '"' ? marks : '') : marks.slice(at + 1) + marks.slice(0, at) || mark;
}

function inMarks(
  text: string,
  tokens: readonly Token[],
  { parts, index }: Literal,
  { marks, requote: mend }: Quoting,
  { prefix, from, to }: Record<'prefix' | 'from' | 'to', string>,
): Edit[] | undefined {
  const isWhole = parts.every(({ cut, unclosed }) => !cut && !unclosed) && (parts.at(-1)?.part ?? 'last') === 'last';
  const isCharacter = marks === '"`' && from === "'";
  if (!isWhole || isCharacter || from === to || !marks.includes(to.charAt(0))) return undefined;
  // Only a template interpolates, and only a template can have a tag. Elsewhere the quotes decide what is expanded.
  const previous = tokens[index - 1];
  const isTagged =
    previous?.end === parts[0]?.start && /[\w$)\]>]$/.test(textOf(text, previous)) && previous?.kind !== 'keyword';
  if (from === '`' && (parts.length > 1 || (isTagged && textOf(text, previous) !== '=>'))) return undefined;
  if (parts.length > 1 && mend('$#{', from, to, '') === undefined) return undefined;

  const edits: Edit[] = [];
  for (const [at, { start, end, role }] of parts.entries()) {
    const [opens, closes] = [at === 0, at === parts.length - 1];
    const content = text.slice(opens ? start + prefix.length + from.length : start, closes ? end - from.length : end);
    const mended = (role === 'attribute' ? unescapable : mend)(content, from, to, prefix);
    if (mended === undefined) return undefined;
    edits.push({ start, end, text: (opens ? prefix + to : '') + mended + (closes ? to : '') });
  }
  return edits;
}

/** A template cannot be a module's name, a key, a directive or a JSX attribute. */
function needsPlainString(
  text: string,
  tokens: readonly Token[],
  { parts, index }: Literal,
  reading: Surroundings,
): boolean {
  const [token] = parts;
  if (!token) return false;
  const before = index > 0 ? textOf(text, tokens[index - 1]) : reading.before.trimEnd().slice(-10);
  const after = index + 1 < tokens.length ? textOf(text, tokens[index + 1]) : reading.after.trimStart();
  const isKey = /^(?:\??:|\()/.test(after) && !/(?:\?|\bcase)$/.test(before);
  const isDirective = /^.use \w+.$/.test(textOf(text, token));
  return token.role === 'attribute' || isKey || isDirective || /\b(?:from|import|module)$/.test(before);
}

function literalsIn(tokens: readonly Token[]): Literal[] {
  const outermost: Literal[] = [];
  const open: Literal[] = [];
  tokens.forEach((token, index) => {
    if (token.kind !== 'string') return;
    if (token.part === 'middle' || token.part === 'last') {
      (token.part === 'last' ? open.pop() : open.at(-1))?.parts.push(token);
      return;
    }
    const literal = { parts: [token], index, inner: [] };
    if (token.role !== 'block') (open.at(-1)?.inner ?? outermost).push(literal);
    if (token.part) open.push(literal);
  });
  return outermost;
}

function textOf(text: string, token: Token | undefined): string {
  return token ? text.slice(token.start, token.end) : '';
}
