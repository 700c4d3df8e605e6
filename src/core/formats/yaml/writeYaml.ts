import { Document, Pair, Scalar, YAMLMap, YAMLSeq, type Node, type ScalarTag } from 'yaml';
import { checkOutputLength } from '../../limits';
import type { JsonValue } from '../json/tree';
import { checkDistinct } from '../json/values';

/** Text in YAML 1.2, but a truth value, a number or a date to the many programs that still read YAML 1.1. */
const NO_TEXT_IN_1_1 =
  /^(?:yes|no|on|off|=|<<|[+-]?(?:\d[\d_]*(?::[0-5]?\d)*(?:\.[\d_]*)?(?:e[+-]?\d+)?|(?:\.[\d_]*)?e[+-]?\d+|\.[\d_]*|0[bx][\da-f_]+)|\d{4}-\d\d?-\d\d?(?:[t\s].*)?)$/i;
/** Truth values to fewer of them, and as keys too common to put in quotes. */
const YES_OR_NO = /^[yn]$/i;
/** What a reader refuses or takes for a line break, and the library does not escape. */
const UNPRINTABLE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;
/** Unquoted, these would depend on tabs or on blanks at an edge, which editors trim and readers disagree on. */
const FRAGILE = /^\s|[ \t]\n|[ \t]$|\n\n$|^[^\n]*\t/;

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
  let shortestLength = 0;
  const nodeOf = (value: JsonValue, depth: number, isLast: boolean): Node => {
    switch (value.kind) {
      case 'object': {
        const { members } = value;
        checkDistinct(members, source, 'YAML');
        countLines(members.length, depth);
        const map = new YAMLMap();
        map.items = members.map(
          ({ name, value }, at) =>
            new Pair(textOf(name), nodeOf(value, depth + 1, isLast && at === members.length - 1)),
        );
        return map;
      }
      case 'array': {
        countLines(value.items.length, depth);
        const list = new YAMLSeq();
        list.items = value.items.map((item, at, { length }) => nodeOf(item, depth + 1, isLast && at === length - 1));
        return list;
      }
      case 'string': {
        const text = value.value;
        // A block needs a parent to be indented under, and at the very end it would need the file's last line break.
        const breaks = text.includes('\n') ? text.split('\n').length : 0;
        const cannotBeBlock = breaks > 0 && (depth === 0 || (isLast && text.endsWith('\n')));
        countLines(breaks, depth);
        return textOf(text, cannotBeBlock || YES_OR_NO.test(text));
      }
      case 'number':
        return new Scalar(new Digits(value.written));
      default:
        return new Scalar(value.kind === 'boolean' ? value.value : null);
    }
  };
  const countLines = (lines: number, depth: number) =>
    checkOutputLength((shortestLength += Math.max(0, lines - 1) * depth * indent));

  const document = new Document<Node>(undefined, { customTags: [DIGITS_TAG] });
  document.contents = nodeOf(root, 0, true);
  return document
    .toString({ indent, lineWidth: 0, doubleQuotedMinMultiLineLength: Infinity })
    .slice(0, -1)
    .replace(UNPRINTABLE, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function textOf(text: string, needsQuotes = false): Scalar {
  const scalar = new Scalar(text);
  if (needsQuotes || NO_TEXT_IN_1_1.test(text) || FRAGILE.test(text) || text.search(UNPRINTABLE) >= 0) {
    scalar.type = Scalar.QUOTE_DOUBLE;
  }
  return scalar;
}
