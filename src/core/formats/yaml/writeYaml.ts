import { Document, Pair, Scalar, YAMLMap, YAMLSeq, type Node, type ScalarTag } from 'yaml';
import type { JsonValue } from '../json/tree';
import { checkDistinct } from '../json/values';

/** Text in YAML 1.2, but a truth value, a number or a date to the many programs that still read YAML 1.1. */
const NO_TEXT_IN_1_1 =
  /^(?:yes|no|on|off|=|<<|[+-]?\d[\d_]*(?::[0-5]?\d)*(?:\.[\d_]*)?|0b[01_]+|\d{4}-\d\d?-\d\d?(?:[t ]\d.*)?)$/i;
/** As a block these would depend on blank lines at an edge, which editors trim, or hold what a reader takes for a break. */
const UNSAFE_UNQUOTED = /^\s+$|\n\s+$|^\s[^]*\n|^\n|[\ufeff\u2028\u2029]/;

/** A number that is written with the digits it came with. */
class Digits {
  constructor(readonly written: string) {}
}

const DIGITS_TAG: ScalarTag = {
  tag: '!digits',
  default: true,
  identify: (value) => value instanceof Digits,
  resolve: (written) => new Digits(written),
  stringify: ({ value }) => (value as Digits).written,
};

/** Writes a value that was read from `source`, which errors point into. */
export function writeYaml(root: JsonValue, indent: number, source: string): string {
  const nodeOf = (value: JsonValue): Node => {
    switch (value.kind) {
      case 'object': {
        checkDistinct(value.members, source, 'YAML');
        const pairs = value.members.map(({ name, value }) => new Pair(textOf(name, name === '<<'), nodeOf(value)));
        return Object.assign(new YAMLMap(), { items: pairs });
      }
      case 'array':
        return Object.assign(new YAMLSeq(), { items: value.items.map(nodeOf) });
      case 'string':
        return textOf(value.value, NO_TEXT_IN_1_1.test(value.value));
      case 'number':
        return new Scalar(new Digits(value.written));
      default:
        return new Scalar(value.kind === 'boolean' ? value.value : null);
    }
  };
  const document = new Document<Node>(undefined, { customTags: [DIGITS_TAG] });
  document.contents = nodeOf(root);
  return document.toString({ indent, lineWidth: 0, doubleQuotedMinMultiLineLength: Infinity }).slice(0, -1);
}

function textOf(text: string, needsQuotes: boolean): Scalar {
  const scalar = new Scalar(text);
  if (needsQuotes || UNSAFE_UNQUOTED.test(text)) scalar.type = Scalar.QUOTE_DOUBLE;
  return scalar;
}
