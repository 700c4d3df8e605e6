import { TextwrightError } from '../error';
import { quote } from './wording';

/** A class of what words are made of, for building regexes with the `u` flag. */
export const WORD_CHARACTER = String.raw`[\p{L}\p{M}\p{N}\p{Pc}]`;

const SYNTAX = /[\\^$.*+?()[\]{}|/]/g;
const ESCAPE = String.raw`\\[pPu]\{[^{}]*\}|\\[^]`;
const TOKEN = new RegExp(String.raw`\\r\\n(?![*+?{])|${ESCAPE}|\[(?:\\[^]|[^\]\\])*\]|\{\d+(?:,\d*)?\}|[{}\]]`, 'gu');
const CLASS_TOKEN = new RegExp(String.raw`-?(?:\\[dDsSwW]|\\[pP]\{[^{}]*\})-?|${ESCAPE}`, 'gu');
const NEEDLESS_ESCAPE = /^\\[^A-Za-z\d\\^$.*+?()[\]{}|/]$/u;

/** A regex source that matches exactly this text. */
export function escapeRegex(text: string): string {
  return text.replace(SYNTAX, '\\$&');
}

/** A regex that is built on first use. Those with Unicode classes take long enough to slow the activation. */
export function lazyRegex(source: string, flags: string): () => RegExp {
  let regex: RegExp | undefined;
  return () => (regex ??= new RegExp(source, flags));
}

/** Compiles a user's regex as global, multiline and Unicode-aware, with any other `flags`. */
export function compileRegex(source: string, flags = ''): RegExp {
  try {
    return new RegExp(source.replace(TOKEN, strictToken), `gmu${flags}`);
  } catch (error) {
    const cause = error instanceof Error ? error.message.slice(error.message.lastIndexOf(': ') + 1).trim() : '';
    throw new TextwrightError(
      `The regex ${quote(source)} is not valid: ${cause.charAt(0).toLowerCase()}${cause.slice(1)}.`,
    );
  }
}

/**
 * The `u` flag refuses much that people write and mean one thing by: `\-`, `\"`, a lone `{`, `[\w-.]`.
 * This spells those the strict way. `\r\n` becomes `\n`, which is how transforms see either line ending.
 */
function strictToken(token: string): string {
  if (token === String.raw`\r\n`) return String.raw`\n`;
  if (token.length === 1) return `\\${token}`;
  return token.startsWith('[') ? token.replace(CLASS_TOKEN, strictClassToken) : strictEscape(token);
}

function strictClassToken(token: string): string {
  return /^-?\\[dswp]/i.test(token) ? token.replace(/^-|-$/g, '\\-') : strictEscape(token);
}

function strictEscape(token: string): string {
  return NEEDLESS_ESCAPE.test(token) ? `\\u{${(token.codePointAt(1) ?? 0).toString(16)}}` : token;
}
