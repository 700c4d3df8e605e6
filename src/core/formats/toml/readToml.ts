import { parseTOML, ParseError, type AST } from 'toml-eslint-parser';
import { errorAt } from '../../error';
import { checkNesting } from '../../limits';
import { asClause, count, quote } from '../../text/wording';
import type { JsonDocument, JsonValue } from '../json/tree';
import { asJsonNumber } from '../json/values';

type Key = string | number;

/** A mark of structure, or a comment or string, in which those do not count. */
const MARK_OR_TEXT =
  /[[\]{}.,=\n]|#.*|"""(?:[^"\\]+|\\[^]|""?(?!"))*"{0,5}|'''[^]*?(?:'{3,5}|$)|"(?:[^"\\\n]+|\\.)*"?|'[^'\n]*'?/g;
const LONGEST_STRING = 100_000;

/** Reads TOML from its syntax tree, which unlike a plain object keeps every digit and the order of keys such as `2`. */
export function readToml(text: string): JsonDocument {
  const {
    body: [top],
    comments,
  } = parse(text);
  const root = emptyTable();
  const byName = new WeakMap<JsonValue, Map<Key, JsonValue>>();

  /** The parser has refused whatever would clash here. */
  function childOf(parent: JsonValue, key: Key, make: () => JsonValue): JsonValue {
    const children = byName.get(parent) ?? new Map<Key, JsonValue>();
    let value = children.get(key);
    if (value) return value;
    byName.set(parent, children.set(key, (value = make())));
    if (parent.kind === 'array') parent.items.push(value);
    else if (parent.kind === 'object') parent.members.push({ name: String(key), value });
    return value;
  }

  function tableAt(from: JsonValue, path: readonly Key[]): JsonValue {
    const maker = (next: Key | undefined) => (): JsonValue =>
      typeof next === 'number' ? { kind: 'array', items: [] } : emptyTable();
    return path.reduce((parent: JsonValue, key, index) => childOf(parent, key, maker(path[index + 1])), from);
  }

  function fill(table: JsonValue, entries: readonly AST.TOMLKeyValue[], depth: number): JsonValue {
    for (const { key, value } of entries) {
      const path = key.keys.map((part) => (part.type === 'TOMLBare' ? part.name : part.value));
      childOf(tableAt(table, path.slice(0, -1)), path.at(-1) ?? '', () => valueOf(value, depth + path.length));
    }
    return table;
  }

  function valueOf(node: AST.TOMLContentNode, depth: number): JsonValue {
    checkNesting(depth);
    if (node.type === 'TOMLInlineTable') return fill(emptyTable(), node.body, depth);
    if (node.type === 'TOMLArray')
      return { kind: 'array', items: node.elements.map((item) => valueOf(item, depth + 1)) };
    if (node.kind === 'string') return { kind: 'string', value: node.value };
    if (node.kind === 'boolean') return { kind: 'boolean', value: node.value };
    const source = text.slice(...node.range);
    if (node.kind !== 'integer' && node.kind !== 'float') return { kind: 'string', value: source };
    const written = asJsonNumber(source);
    if (written === undefined) throw errorAt(text, node.range[0], `JSON cannot hold the number ${quote(source)}.`);
    return { kind: 'number', written };
  }

  for (const entry of top.body) {
    const path = entry.type === 'TOMLTable' ? entry.resolvedKey : [];
    checkNesting(path.length);
    fill(tableAt(root, path), entry.type === 'TOMLTable' ? entry.body : [entry], path.length);
  }
  return { value: root, isSeveral: false, hasComments: comments.length > 0 };
}

function parse(text: string): AST.TOMLProgram {
  checkSizes(text);
  try {
    return parseTOML(text.replace(/^\ufeff/, ' '), { tomlVersion: '1.1' });
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    throw errorAt(text, error.index, `The TOML is not valid: ${asClause(error.message)}.`);
  }
}

/** The library would build the whole of a deep tree before it ran out of stack, as a very long string makes it too. */
function checkSizes(text: string): void {
  let [brackets, dots] = [0, 0];
  for (const { 0: token, index } of text.matchAll(MARK_OR_TEXT)) {
    if (token.length > LONGEST_STRING && !token.startsWith('#')) {
      throw errorAt(
        text,
        index,
        `This string is longer than the limit of ${count(LONGEST_STRING, 'character')} for TOML.`,
      );
    }
    if (token === '.') checkNesting(++dots);
    else if (token === '[' || token === '{') checkNesting(++brackets);
    else if (token === ']' || token === '}') brackets--;
    else if (token.length === 1) dots = 0;
  }
}

function emptyTable(): JsonValue {
  return { kind: 'object', members: [] };
}
