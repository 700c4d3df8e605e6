import { errorAt } from '../../error';
import { quote } from '../../text/wording';
import type { JsonMember, JsonValue } from '../json/tree';

/** What is copied along with a URL: quotes, or the rest of an HTTP request's first line. */
const WRAPPED = /^(["'`])(.*)\1$|^([A-Z]{3,7} )(\S+)(?: HTTP\/[\d.]+)?$/s;
/** Before its `?`, an address has no `=` or `&`, unless a scheme shows what it is. OAuth puts a query after a `#`. */
const ADDRESS = /^(?:[a-z][a-z\d+.-]*:\/\/[^?#\s]*(?:#[^?=\s]*\?|#(?=.*=)|\?)?|[^?=&\s]*\?)/i;
const URL_LINE = /^\s*[a-z][a-z\d+.-]*:\/\//i;
/** A long query is often broken into indented lines. One from a page has `&amp;` for each `&`. */
const PARAMETER = /(?:(?<=&)amp;)?\s*([^&\n]*)/g;
const STRAY_PERCENT = /%(?![\da-f]{2})/gi;

/** Reads a query string, or the query of a whole URL. A name that comes again makes an array, and so do several URLs. */
export function readQuery(text: string, note: (message: string) => void): JsonValue {
  const lines = [...text.matchAll(/\S.*/g)];
  if (lines.length < 2 || !lines.every(([line]) => URL_LINE.test(line))) {
    return queryAt(text, text.search(/\S/), text.trim(), note);
  }
  return { kind: 'array', items: lines.map(({ 0: line, index }) => queryAt(text, index, line.trimEnd(), note)) };
}

function queryAt(text: string, offset: number, written: string, note: (message: string) => void): JsonValue {
  const [, mark, quoted, method, requested] = WRAPPED.exec(written) ?? [];
  const whole = quoted ?? requested ?? written;
  const address = ADDRESS.exec(whole)?.[0] ?? '';
  const start = offset + (mark ?? method ?? '').length + address.length;
  // With no address before it, a `#` is more likely a colour's than a fragment's.
  const [query = '', fragment] =
    address.length > 1 ? whole.slice(address.length).split('#') : [whole.slice(address.length)];
  const isQuery = query.includes('=') || (address.endsWith('?') && /^\S+$/.test(query));
  if (!isQuery) throw errorAt(text, start, 'There is no query here. One looks like name=value&other=value.');
  if (address.length > 1) note(`The address${fragment ? ' and the fragment were' : ' was'} dropped.`);

  const members = new Map<string, JsonMember>();
  for (const { 1: parameter = '', index } of query.matchAll(PARAMETER)) {
    if (parameter === '') continue;
    const equals = parameter.includes('=') ? parameter.indexOf('=') : parameter.length;
    const name = decoded(parameter.slice(0, equals), text, start + index);
    const item: JsonValue = { kind: 'string', value: decoded(parameter.slice(equals + 1), text, start + index) };
    const member = members.get(name);
    if (member?.value.kind === 'array') member.value.items.push(item);
    else members.set(name, { name, value: member ? { kind: 'array', items: [member.value, item] } : item });
  }
  return { kind: 'object', members: [...members.values()] };
}

/** `URLSearchParams` would put U+FFFD for bytes that are not UTF-8, and say nothing. */
function decoded(part: string, text: string, offset: number): string {
  const spaced = part.replaceAll('+', ' ');
  if (!part.includes('%')) return spaced;
  try {
    return decodeURIComponent(spaced.replace(STRAY_PERCENT, '%25'));
  } catch {
    throw errorAt(text, offset, `The escapes in ${quote(part)} are not UTF-8.`);
  }
}
