import type { Span } from '../../text/matching';
import { isCode, tokensOf } from '../code';
import type { Reading } from '../reading';
import { proseOf } from './index';

/** A string in code, or an attribute's value. */
export interface Quoted extends Span {
  /** What would end it. */
  readonly delimiter: string;
}

const DELIMITER = /^[^"'`\n]{0,8}("""|'''|["'])/;
const OPENS_AS_CODE = /(?:^|[=(,:[{+?]|\breturn)\s*[a-z]{0,2}["']/;
const ON_ONE_LINE = /(?<!\w)(["'])(?:(?!\1)[^\\\n]|\\.){0,2000}\1/g;

/** The stretches of a text, in order, in which a new straight quote could end a string. */
export function stringsOf(text: string, reading: Reading): Quoted[] {
  if (reading.inside === 'string') return [{ start: 0, end: text.length, delimiter: openQuoteOf(reading.before) }];
  if (isCode(reading.language)) return stringsInCode(text, reading);
  const blocks = reading.inside ? undefined : proseOf(text, reading);
  if (!blocks) return [];
  // Outside a page's prose lie its front matter, fences and tags.
  const edges = [
    0,
    ...blocks.flatMap(({ start, end, kept }) => [start, ...kept.flatMap((span) => [span.start, span.end]), end]),
  ];
  return edges.flatMap((start, index) =>
    index % 2 === 1
      ? []
      : Array.from(
          text.slice(start, edges[index + 1]).matchAll(ON_ONE_LINE),
          ({ 0: found, 1: delimiter = '', index: at }) => ({
            start: start + at,
            end: start + at + found.length,
            delimiter,
          }),
        ),
  );
}

/** Whether a piece lies in a string that opens on its line with one quote, which a line break would leave unclosed. */
export function isInOneLineString({ inside, before }: Reading): boolean {
  return inside === 'string' && !/"""|'''|`/.test(before) && openQuoteOf(before) !== '' && OPENS_AS_CODE.test(before);
}

function stringsInCode(text: string, { language, before, after }: Reading): Quoted[] {
  const whole = before + text + after;
  const strings: Quoted[] = [];
  const open: string[] = [];
  for (const { kind, part, start, end, unclosed } of tokensOf(whole, { language, before: '', after: '' }) ?? []) {
    if (kind !== 'string' || unclosed) continue;
    if (part === undefined || part === 'first') open.push(DELIMITER.exec(whole.slice(start, end))?.[1] ?? '');
    strings.push({ start: start - before.length, end: end - before.length, delimiter: open.at(-1) ?? '' });
    if (part === undefined || part === 'last') open.pop();
  }
  return strings;
}

function openQuoteOf(before: string): string {
  const line = before.slice(before.lastIndexOf('\n') + 1);
  return /["']/.exec(line.replace(ON_ONE_LINE, ''))?.[0] ?? '';
}
