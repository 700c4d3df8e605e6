// The numbers of code, and how each language writes them.

import type { Span } from '../../text/matching';
import { isCode, tokensOf, type Token } from '../code';
import { familyOf } from '../code/languages';
import type { Reading } from '../reading';
import { followsSign } from './edges';
import type { Notation } from './notation';

const BARE_OCTALS = /^(?:c|cpp|java|go|javascript|php|ruby|perl)$/;
const UNDERSCORES =
  /^(?:javascript|typescript(?:react)?|python|csharp|java|kotlin|go|rust|swift|ruby|php|perl|toml|elixir|groovy)$/;
/** Here values stand side by side, so the hyphen of `0 -1` is a sign. */
const SPACED_VALUES = /^(?:css|scss|less|lisp|shellscript|powershell|ini|yaml|toml|json)$/;
/** Here a date needs no quotes. */
const BARE_WORDS = /^(?:yaml|toml|ini|shellscript)$/;
const BEFORE_VALUE =
  /^(?:return|case|in|of|else|yield|await|throw|typeof|void|and|or|not|then|when|select|between|is|if|elif|while|do|to|by|default|limit|assert|print|echo|exit)$/i;
/** Unquoted writing that is a value all the same: `30s`, `2024-01-31`. */
const TEXT_VALUE = /^(?:-?\d+(?:\.\d+)?[a-z%]{0,4}|\d{4}-\d\d-\d\d(?:[T ][\d:.+Z-]+)?)$/i;
const OPENS_JSON = /^\s*(?:\[\s*)?\{\s*"[^"\n]*"\s*:/;

/** How far back to look for what a piece's opening minus follows. */
const REACH = 40;

export function codeNotation(language: string | undefined): Notation {
  const family = familyOf(language) ?? '';
  if (/^(?:css|scss|less)$/.test(family)) return {};
  return BARE_OCTALS.test(family) ? { isCode: true, hasBareOctals: true } : { isCode: true };
}

/** What may stand between a literal's groups of digits, if anything may. */
export function groupMarkOf(language: string | undefined): string | undefined {
  const family = familyOf(language) ?? '';
  return family === 'cpp' ? "'" : UNDERSCORES.test(family) ? '_' : undefined;
}

/** Tells, by where a number ends, what must go round a text that takes its place: a quote, if it is a literal. */
export function quotesForText(text: string, given: Reading): (end: number) => string {
  const reading = given.language === undefined && OPENS_JSON.test(text) ? { ...given, language: 'json' } : given;
  const { language, before, after } = reading;
  const family = familyOf(language) ?? '';
  const isAllThereIs = before === '' && after.trim() === '' && /^[-\d.\n]*$/.test(text);
  const literals = isCode(language) && !BARE_WORDS.test(family) && !isAllThereIs ? findLiterals(text, reading) : [];
  const ends = new Set(literals?.map(({ end }) => end));
  return (end) => (ends.has(end) ? (family === 'sql' ? "'" : '"') : '');
}

/**
 * The number literals of a stretch of code, each with its sign. Nothing if the text is only names, strings or comments,
 * since it is then their digits that are meant.
 */
export function findLiterals(text: string, reading: Reading): Span[] | undefined {
  const tokens = tokensOf(text, reading) ?? [];
  const written = ({ start, end }: Span) => text.slice(start, end);
  const family = familyOf(reading.language) ?? '';
  const isSpaced = SPACED_VALUES.test(family);
  const literals: Span[] = [];
  tokens.forEach((token, index) => {
    const { kind, start, end } = token;
    const isNumber =
      kind === 'number' ? /^[-+]?\.?\d/.test(written(token)) : kind === 'text' && TEXT_VALUE.test(written(token));
    if (!isNumber || token.role === 'key' || isNoAmount(text, token, family)) return;
    const hasMinus = text[start - 1] === '-' && tokens[index - 1]?.kind === 'operator';
    const isSigned =
      hasMinus && (isSpaced ? followsSign(text, start) : isUnary(text, tokens[index - 1], tokens[index - 2], reading));
    literals.push({ start: isSigned ? start - 1 : start, end });
  });
  const isWording = (token: Token) =>
    /^(?:name|string|comment|text)$/.test(token.kind) || token.cut === true || /^[-,;:.]$/.test(written(token));
  return literals.length === 0 && tokens.every(isWording) ? undefined : literals;
}

/** A tuple's field (`pair.0`), a hex fraction, and a shell's flag (`head -1`) or stream (`2>&1`) only look like one. */
function isNoAmount(text: string, { start, end }: Span, family: string): boolean {
  const [before, written] = [text.slice(Math.max(0, start - 2), start), text.slice(start, end)];
  if (family === 'shellscript')
    return /[<>]&|\s-/.test(before) || /^\s-/.test(before.slice(-1) + written) || /[<>]/.test(text.charAt(end));
  const isField = /^(?:rust|swift)$/.test(family) && /[\w)\]]\.$/.test(written.startsWith('.') ? `${before}.` : before);
  return isField || /^0x.*[.p]/i.test(written);
}

/** In `a -1` the minus takes 1 from `a`; in `return -1` and `x = -1` it is a sign. */
function isUnary(text: string, minus: Token | undefined, before: Token | undefined, reading: Reading): boolean {
  if (!minus || minus.end - minus.start > 1) return false;
  if (!before) {
    const operand = /(\w+|[)\]'"]) *$/.exec(reading.before.slice(-REACH))?.[1];
    return operand === undefined || BEFORE_VALUE.test(operand);
  }
  // A column of numbers.
  if (before.kind === 'number') return text.slice(before.end, minus.start).includes('\n');
  const written = text.slice(before.start, before.end);
  if (before.kind === 'operator') return written !== '++' && written !== '--';
  if (before.kind === 'string') return before.part === 'first' || before.part === 'middle';
  return before.kind === 'comment' || /^[([{,;]$/.test(written) || BEFORE_VALUE.test(written);
}
