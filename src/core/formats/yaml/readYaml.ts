import { isAlias, isMap, isScalar, isSeq, type Pair, type ParsedNode, type Scalar } from 'yaml';
import { errorAt } from '../../error';
import { checkEffort, checkNesting } from '../../limits';
import { quote } from '../../text/wording';
import type { JsonDocument, JsonMember, JsonValue } from '../json/tree';
import { asJsonNumber, checkDistinct } from '../json/values';
import { parseDocuments } from './documents';

/** Real files repeat a block some tens of times. Aliases of aliases go far beyond that. */
const MAX_GROWTH = { times: 100, plus: 100_000 };
const CORE_TAG = /^(?:!|tag:yaml\.org,2002:(?:str|int|float|bool|null|map|seq|binary|timestamp|merge))$/;
const NUMBER_TAG = /:(?:int|float)$/;

interface Anchored {
  readonly value: JsonValue;
  readonly size: number;
  readonly height: number;
}

/** Reads YAML 1.2 with merge keys. Several documents are an array. */
export function readYaml(text: string, note: (message: string) => void): JsonDocument {
  const { tops, hasComments } = parseDocuments(text);
  if (tops.length === 0) throw errorAt(text, 0, 'There is no YAML here, only comments.');
  const reader = new NodeReader(text, note);
  // A `---` with nothing after it is a divider that was left over.
  const isStray = (top: ParsedNode | null) => isScalar(top) && top.source === '' && top.type === 'PLAIN';
  const values = tops.filter((top) => !isStray(top)).map((top) => reader.read(top, 0));
  const [only = { kind: 'null' }] = values;
  const isSeveral = values.length > 1;
  return { value: isSeveral ? { kind: 'array', items: values } : only, isSeveral, hasComments };
}

class NodeReader {
  /** `undefined` while the anchor's own value is being read. */
  private readonly anchors = new Map<string, Anchored | undefined>();
  /** About how long the values read so far are, with the aliases written out. */
  private size = 0;
  private deepest = 0;

  constructor(
    private readonly text: string,
    private readonly note: (message: string) => void,
  ) {}

  read(node: ParsedNode | null, depth: number): JsonValue {
    if (!node) return { kind: 'null' };
    if (isAlias(node)) return this.follow(node.source, node, depth);
    if (node.tag !== undefined && !CORE_TAG.test(node.tag)) {
      throw this.fault(node, `JSON cannot hold the tag ${quote(node.tag.replace('tag:yaml.org,2002:', '!!'))}.`);
    }
    if (node.anchor === undefined) return this.valueOf(node, depth);

    const [sizeBefore, deepestBefore] = [this.size, this.deepest];
    this.anchors.set(node.anchor, undefined);
    this.deepest = depth;
    const value = this.valueOf(node, depth);
    this.anchors.set(node.anchor, { value, size: this.size - sizeBefore, height: this.deepest - depth });
    this.reach(deepestBefore);
    return value;
  }

  private valueOf(node: ParsedNode, depth: number): JsonValue {
    this.size += 1 + (isScalar(node) ? node.source.length : 0);
    if (isScalar(node)) return this.scalarOf(node);
    this.reach(depth + 1);
    if (isSeq(node)) return { kind: 'array', items: node.items.map((item) => this.read(item, depth + 1)) };
    return { kind: 'object', members: this.membersOf(isMap(node) ? node.items : [], depth + 1) };
  }

  private scalarOf(node: Scalar.Parsed): JsonValue {
    const { value, source, tag = '' } = node;
    if (value === null) return { kind: 'null' };
    if (typeof value === 'boolean') return { kind: 'boolean', value };
    const isNumber = typeof value === 'bigint' || typeof value === 'number' || NUMBER_TAG.test(tag);
    if (!isNumber) return { kind: 'string', value: source };
    if (/^[+-]?0\d/.test(source)) this.note('A number lost its leading zeros. Put it in quotes to keep them.');
    const written = typeof value === 'bigint' && source !== '-0' ? String(value) : asJsonNumber(source);
    if (written === undefined) throw this.fault(node, `JSON cannot hold the number ${quote(source)}.`);
    return { kind: 'number', written };
  }

  /** A mapping's own keys win over merged ones, and an earlier merged one over a later. */
  private membersOf(pairs: readonly Pair<ParsedNode, ParsedNode | null>[], depth: number): JsonMember[] {
    const own: JsonMember[] = [];
    const all = new Map<string, JsonMember>();
    for (const { key, value: node } of pairs) {
      const name = this.nameOf(key, depth);
      const member = { name, offset: key.range[0], value: this.read(node, depth) };
      if (name !== '<<' || !isScalar(key) || key.type !== 'PLAIN') {
        own.push(member);
        all.set(name, member);
        continue;
      }
      for (const merged of member.value.kind === 'array' ? member.value.items : [member.value]) {
        if (merged.kind !== 'object') throw this.fault(key, 'The YAML is not valid: only mappings can be merged.');
        for (const each of merged.members) if (!all.has(each.name)) all.set(each.name, each);
      }
    }
    checkDistinct(own, this.text, 'YAML');
    return [...all.values()];
  }

  /** A key such as `1.10`, `007` or `null` is named as it is written. */
  private nameOf(key: ParsedNode, depth: number): string {
    if (isScalar(key)) key.value = key.source;
    const name = this.read(key, depth);
    if (name.kind === 'string') return name.value;
    if (name.kind === 'number') return name.written;
    throw this.fault(key, 'JSON cannot hold a key that is not text.');
  }

  private follow(name: string, alias: ParsedNode, depth: number): JsonValue {
    const anchored = this.anchors.get(name);
    if (!anchored) {
      const problem = this.anchors.has(name) ? 'stands inside its own anchor' : 'has no anchor before it';
      throw this.fault(alias, `The alias ${quote(`*${name}`)} ${problem}.`);
    }
    this.size += anchored.size;
    if (this.size > MAX_GROWTH.times * this.text.length + MAX_GROWTH.plus) {
      throw this.fault(
        alias,
        `The aliases multiply: written out, the text would be over ${MAX_GROWTH.times} times as long.`,
      );
    }
    checkEffort(this.size);
    this.reach(depth + anchored.height);
    return anchored.value;
  }

  private reach(depth: number): void {
    checkNesting(depth);
    this.deepest = Math.max(this.deepest, depth);
  }

  private fault({ range }: ParsedNode, reason: string): Error {
    return errorAt(this.text, range[0], reason);
  }
}
