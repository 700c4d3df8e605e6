// Much else is written as `#` and a few hex digits: issues, anchors, ids, entities and private fields.

import type { Span } from '../../text/matching';
import { isBlank } from '../../text/whitespace';
import { tokensOf } from '../code';
import { familyOf } from '../code/languages';
import type { Reading } from '../reading';

const REACH = 200;

const OPENS_OTHER = /(?:[\w&/.#]|\]\(|(?:href=|url\(|\$\(|(?:querySelector(?:All)?|closest|matches)\()['"`]?)$/i;
const GOES_ON_AS_OTHER = /^(?:[([]|[.:]{1,2}[a-z]| ?=(?!\s*(?:rgb|hsl|#)))/i;
/** A selector is followed by its block, and a value by the end of its declaration. */
const SELECTOR_TAIL = /^(?:[\w \t.#>+~*:-]|,\s*)*\n?\s*\{/;
const OPEN_DECLARATION = /:\s[^;{}]*$/;
const NAMES_A_NUMBER =
  /\b(?:issues?|bugs?|pr|pull|request|tickets?|fix(?:e[sd])?|close[sd]?|resolve[sd]?|see|refs?|order|invoice|build|case|room|no)\b[.:]? ?(?:#\d+,? (?:and )?)*$/i;
const SPEAKS_OF_COLOR =
  /colou?r|background|border|\bfill\b|stroke|shadow|outline|gradient|palette|\b[bf]g\b|#[\da-f]*[a-f][\da-f]*\b|(?:rgb|hsl)a?\(/i;
const IS_VALUE = /(?:(?:[$@]|--)[\w-]+:\s*|['"])$/;

/** Whether the text around such a word leaves it a colour. */
export function isMeantAsColor(text: string, { start, end }: Span): boolean {
  const above = text.slice(Math.max(0, start - REACH), start);
  const before = above.slice(above.lastIndexOf('\n') + 1);
  const after = text.slice(end, end + REACH);
  const digits = text.slice(start + 1, end);
  if (OPENS_OTHER.test(before) || GOES_ON_AS_OTHER.test(after)) return false;
  if (SELECTOR_TAIL.test(after) && !OPEN_DECLARATION.test(before)) return false;
  if (/^0|\D/.test(digits)) return true;
  if (NAMES_A_NUMBER.test(before)) return false;

  const [restOfLine = ''] = after.split('\n', 1);
  const isListed = isBlank((before + restOfLine).replace(/#[\da-f]+|[,;]/gi, ''));
  const isDeclared = before.endsWith(': ') && restOfLine.startsWith(';');
  // An issue in brackets closes many a line of a change log, whatever that is about.
  if (/(?:(?:^|\s)\(|\[)$/.test(before) && /^[)\]]/.test(after)) return false;
  return (
    digits.length === 6 || isListed || IS_VALUE.test(before) || SPEAKS_OF_COLOR.test(before + restOfLine) || isDeclared
  );
}

/** Where the plain values of YAML end, by their starts. There a `#` would open a comment, so a hex colour needs quotes. */
export function bareValuesIn(text: string, reading: Reading): Map<number, number> {
  const tokens = familyOf(reading.language) === 'yaml' ? tokensOf(text, reading) : undefined;
  return new Map(tokens?.filter(({ kind, cut }) => kind === 'text' && !cut).map(({ start, end }) => [start, end]));
}
