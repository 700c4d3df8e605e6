import { TextBuilder } from '../../text/builder';
import { visitJson, type Dialect } from './json';

/** Where it starts in the text that it was read from. A value that was built from nothing has no place. */
interface Placed {
  readonly offset?: number;
}

export interface JsonMember extends Placed {
  readonly name: string;
  readonly value: JsonValue;
}

/** A value with nothing lost: numbers keep their digits, and members their order, repeats and names like `__proto__`. */
export type JsonValue = Placed &
  (
    | { readonly kind: 'object'; readonly members: JsonMember[] }
    | { readonly kind: 'array'; readonly items: JsonValue[] }
    | { readonly kind: 'string'; readonly value: string }
    /** `written` is a number as JSON spells one. */
    | { readonly kind: 'number'; readonly written: string }
    | { readonly kind: 'boolean'; readonly value: boolean }
    | { readonly kind: 'null' }
  );

export interface JsonDocument {
  /** Several values one after another, as in JSON Lines, are an array. A run of members is an object. */
  readonly value: JsonValue;
  readonly isSeveral: boolean;
  /** The text has comments, which the tree does not. */
  readonly hasComments: boolean;
}

export function readJson(text: string, dialect: Dialect = 'asMet'): JsonDocument {
  const values: JsonValue[] = [];
  const open: JsonValue[] = [];
  let [name, nameOffset, hasComments] = ['', 0, false];
  const add = (value: JsonValue) => {
    const parent = open.at(-1);
    if (parent?.kind === 'object') parent.members.push({ name, offset: nameOffset, value });
    else (parent?.kind === 'array' ? parent.items : values).push(value);
    return value;
  };
  visitJson(
    text,
    {
      open: (bracket, offset) =>
        open.push(
          add(bracket === '{' ? { kind: 'object', members: [], offset } : { kind: 'array', items: [], offset }),
        ),
      close: () => open.pop(),
      key(key, _written, offset) {
        name = key;
        nameOffset = offset;
      },
      scalar(value, written, offset) {
        if (typeof value === 'string') add({ kind: 'string', value, offset });
        else if (typeof value === 'number') add({ kind: 'number', written, offset });
        else add(value === null ? { kind: 'null', offset } : { kind: 'boolean', value, offset });
      },
      comment: () => (hasComments = true),
    },
    dialect,
  );
  const only = values.length === 1 ? values[0] : undefined;
  return { value: only ?? { kind: 'array', items: values, offset: 0 }, isSeveral: !only, hasComments };
}

/** Writes strict JSON as `JSON.stringify` lays it out: one `indent` a level or, given none, on one line. */
export function writeJson(root: JsonValue, indent: string): string {
  const result = new TextBuilder();
  const colon = indent === '' ? ':' : ': ';
  const write = (value: JsonValue, lineStart: string): void => {
    if (value.kind === 'number') return void result.add(value.written);
    if (value.kind === 'null') return void result.add('null');
    if (value.kind === 'string' || value.kind === 'boolean') return void result.add(JSON.stringify(value.value));
    const inner = lineStart + indent;
    const entries = value.kind === 'object' ? value.members : value.items;
    result.add(value.kind === 'object' ? '{' : '[');
    entries.forEach((entry, index) => {
      result.add(index > 0 ? `,${inner}` : inner);
      if ('name' in entry) result.add(JSON.stringify(entry.name) + colon);
      write('name' in entry ? entry.value : entry, inner);
    });
    result.add(entries.length > 0 ? lineStart : '').add(value.kind === 'object' ? '}' : ']');
  };
  write(root, indent === '' ? '' : '\n');
  return result.toString();
}
