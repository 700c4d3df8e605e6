import { errorAt } from '../../error';
import { quote } from '../../text/wording';
import type { JsonValue } from '../json/tree';
import { checkDistinct } from '../json/values';

/** Before its `?`, an address has no `=` or `&`, unless a scheme shows what it is. */
const BEFORE_QUERY = /^\s*(?:[a-z][a-z\d+.-]*:\/\/[^?#\s]*(?:#[^?\s]*(?=\?))?\??|[^?=&]*\?)?/i;
const PARAMETER = /[^&\n]+/g;
const STRAY_PERCENT = /%(?![\da-f]{2})/gi;

/** Reads a query string, or the query of a whole URL. A name that comes again makes an array. */
export function readQuery(text: string): JsonValue {
  const start = BEFORE_QUERY.exec(text)?.[0].length ?? 0;
  const [query = ''] = text.slice(start).trimEnd().split('#', 1);
  const isBare = text.slice(0, start).trim() === '';
  if (query === '' || (isBare && !query.includes('='))) {
    throw errorAt(text, start, 'There is no query here. One looks like name=value&other=value.');
  }

  const values = new Map<string, JsonValue[]>();
  for (const { 0: parameter, index } of query.matchAll(PARAMETER)) {
    const [name = '', ...rest] = parameter.split('=').map((part) => decoded(part, text, start + index));
    const items = values.get(name) ?? [];
    values.set(name, items);
    items.push({ kind: 'string', value: rest.join('=') });
  }
  const members = Array.from(values, ([name, items]) => {
    const value: JsonValue = items.length === 1 && items[0] ? items[0] : { kind: 'array', items };
    return { name, value };
  });
  return { kind: 'object', members };
}

/** Writes an object that was read from `source`, which errors point into. */
export function writeQuery(root: JsonValue, source: string): string {
  const refusal = ({ offset = 0 }: JsonValue, what: string) => errorAt(source, offset, `A query cannot hold ${what}.`);
  if (root.kind !== 'object') throw refusal(root, 'anything but an object of names and values');
  checkDistinct(root.members, source, 'this conversion');

  const pairs = root.members.flatMap(({ name, value }) => {
    const items = value.kind === 'array' ? value.items : [value];
    if (items.length === 0) throw refusal(value, 'an empty array');
    return items.map((item) => {
      if (item.kind === 'null') throw refusal(item, 'a null');
      if (item.kind === 'object' || item.kind === 'array') throw refusal(item, `a nested ${item.kind}`);
      const written = item.kind === 'number' ? item.written : String(item.value);
      if (!name.isWellFormed() || !written.isWellFormed()) throw refusal(item, 'half of a character');
      return [name, written];
    });
  });
  return new URLSearchParams(pairs).toString();
}

/** `URLSearchParams` would put U+FFFD for bytes that are not UTF-8, and say nothing. */
function decoded(part: string, text: string, offset: number): string {
  try {
    return decodeURIComponent(part.replaceAll('+', ' ').replace(STRAY_PERCENT, '%25'));
  } catch {
    throw errorAt(text, offset, `The escapes in ${quote(part)} are not UTF-8.`);
  }
}
