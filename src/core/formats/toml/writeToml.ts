import { errorAt } from '../../error';
import { TextBuilder } from '../../text/builder';
import type { JsonMember, JsonValue } from '../json/tree';
import { checkDistinct } from '../json/values';

const BARE_KEY = /^[\w-]+$/;
/** An array longer than this gets a line for each item. */
const MAX_INLINE_LENGTH = 80;
const LARGEST_INTEGER = 2n ** 63n - 1n;

/**
 * Writes a value that was read from `source`, which errors point into. Libraries move a table behind the plain keys
 * that follow it. Here it gets dotted keys instead of a header, so the order stays.
 */
export function writeToml(root: JsonValue, indent: string, source: string, note: (message: string) => void): string {
  const result = new TextBuilder();
  const addLine = (line: string, gap = '\n') => result.add(result.length > 0 ? gap : '').add(line);
  const refusal = ({ offset = 0 }: JsonValue | JsonMember, what: string) =>
    errorAt(source, offset, `TOML cannot hold ${what}.`);

  function quoted(text: string, at: JsonValue | JsonMember): string {
    if (!text.isWellFormed()) throw refusal(at, 'half of a character');
    return JSON.stringify(text).replaceAll('\x7f', String.raw`\u007f`);
  }

  function keyOf(member: JsonMember): string {
    return BARE_KEY.test(member.name) ? member.name : quoted(member.name, member);
  }

  function inline(value: JsonValue): string {
    switch (value.kind) {
      case 'null':
        throw refusal(value, 'a null');
      case 'string':
        return quoted(value.value, value);
      case 'boolean':
        return String(value.value);
      case 'number':
        if (isBeyond64Bits(value.written))
          note('A whole number needs more than 64 bits, which some programs that read TOML refuse.');
        return value.written;
      case 'array':
        return `[${value.items.map(inline).join(', ')}]`;
      case 'object':
        checkDistinct(value.members, source, 'TOML');
        if (value.members.length === 0) return '{}';
        return `{ ${value.members.map((member) => `${keyOf(member)} = ${inline(member.value)}`).join(', ')} }`;
    }
  }

  function addPair(key: string, value: JsonValue): void {
    if (value.kind === 'object' && value.members.length > 0) {
      checkDistinct(value.members, source, 'TOML');
      for (const member of value.members) addPair(`${key}.${keyOf(member)}`, member.value);
    } else if (value.kind === 'array') {
      const items = value.items.map(inline);
      const line = `${key} = [${items.join(', ')}]`;
      const isShort = line.length <= MAX_INLINE_LENGTH || items.length < 2;
      addLine(isShort ? line : `${key} = [\n${items.map((item) => `${indent}${item},\n`).join('')}]`);
    } else {
      addLine(`${key} = ${inline(value)}`);
    }
  }

  function addTable(members: readonly JsonMember[], path: string, header: string): void {
    checkDistinct(members, source, 'TOML');
    const pairs = members.findLastIndex(({ value }) => tablesIn(value).length === 0) + 1;
    const isImplied = pairs === 0 && members.length > 0 && !header.startsWith('[[');
    if (header !== '' && !isImplied) addLine(header, '\n\n');
    for (const member of members.slice(0, pairs)) addPair(keyOf(member), member.value);
    for (const member of members.slice(pairs)) {
      const name = path + keyOf(member);
      const inner = member.value.kind === 'array' ? `[[${name}]]` : `[${name}]`;
      for (const table of tablesIn(member.value)) addTable(table, `${name}.`, inner);
    }
  }

  if (root.kind !== 'object') throw refusal(root, 'anything but an object at the top');
  addTable(root.members, '', '');
  return result.toString();
}

/** The members of an object, or of each object in an array that holds nothing else. */
function tablesIn(value: JsonValue): JsonMember[][] {
  const items = value.kind === 'array' ? value.items : [value];
  const tables = items.flatMap((item) => (item.kind === 'object' ? [item.members] : []));
  return tables.length === items.length ? tables : [];
}

function isBeyond64Bits(written: string): boolean {
  if (!/^-?\d{19,}$/.test(written)) return false;
  return written.length > 20 || BigInt(written) > LARGEST_INTEGER || BigInt(written) < -LARGEST_INTEGER - 1n;
}
