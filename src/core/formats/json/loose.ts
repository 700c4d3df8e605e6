import { checkNesting } from '../../limits';
import { quote } from '../../text/wording';
import { fencesOf } from '../markdown/fences';
import { LooseTokens } from './looseTokens';
import type { JsonDocument, JsonMember, JsonValue } from './tree';
import { asJsonNumber } from './values';

const CLOSERS: Readonly<Record<string, string>> = { '{': '}', '[': ']', '(': ')' };
/** What code puts before a literal. */
const ASSIGNMENT =
  /\s*(?:export default|return|(?:export )?(?:(?:const|let|var) )?[\w$.]+(?:: [\w<>[\], ]+?)? ?=)\s*(?=[{[])/y;
const OPENS_DATA = /^\s*(?:[{[]|"\s*[{[])/;
/** JSON with its quotes escaped, as a log has it, but without the string around it. */
const ESCAPED_JSON = /^\s*[{[][\s{[]*\\"/;
const NULL = /^(?:null|None|nil|undefined|NULL)$/;

/** Reads what is nearly JSON: a JavaScript object, a Python dict, a fenced block, or JSON inside a string. */
export function readLooseJson(text: string, note: (message: string) => void): JsonDocument {
  const [fence] = OPENS_DATA.test(text) ? [] : fencesOf(text);
  const { start, end } = fence ?? { start: 0, end: text.length };
  if (fence && /\S/.test((text.slice(0, start) + text.slice(end)).replace(/^ *(?:```|~~~).*/gm, ''))) {
    note('The text around the fenced block was dropped.');
  }
  if (ESCAPED_JSON.test(text)) return readLooseJson(`"${text.trim()}"`, note);

  ASSIGNMENT.lastIndex = start;
  const tokens = new LooseTokens(text, start + (ASSIGNMENT.exec(text)?.[0].length ?? 0), end);
  const values = new LooseReader(tokens, note).readAll();
  const [first] = values;
  if (first && values.length === 1) {
    if (first.kind === 'string' && OPENS_DATA.test(first.value)) return readLooseJson(first.value, note);
    if (first.kind === 'object' || first.kind === 'array')
      return { value: first, isSeveral: false, hasComments: tokens.sawComments };
  } else if (first && values.every(({ kind }) => kind === 'object' || kind === 'array')) {
    return { value: { kind: 'array', items: values }, isSeveral: true, hasComments: tokens.sawComments };
  }
  throw tokens.fault('an object or an array is expected here', start);
}

class LooseReader {
  constructor(
    private readonly tokens: LooseTokens,
    private readonly note: (message: string) => void,
  ) {}

  readAll(): JsonValue[] {
    const values: JsonValue[] = [];
    while (!this.is('')) {
      if (this.is('word')) throw this.tokens.fault('an object or an array is expected here');
      const value = this.value(0);
      // A run of members without their braces.
      if (values.length === 0 && value.kind === 'string' && this.is(':')) return [this.membersFrom(value.value, '', 1)];
      values.push(value);
      if (!this.skip(',')) this.skip(';');
    }
    return values;
  }

  private value(depth: number, isMember = false): JsonValue {
    const { tokens } = this;
    const { kind, value: written, start } = tokens;
    const closer = CLOSERS[kind];
    if (!closer && kind !== 'string' && kind !== 'word') throw tokens.fault('a value is expected here');
    tokens.next();
    if (kind === 'string') return { kind: 'string', value: written };
    if (!closer) return this.wordValue(written, start, isMember);

    checkNesting(depth + 1);
    if (kind !== '{') return { kind: 'array', items: this.entries(closer, () => this.value(depth + 1)) };
    return this.closes(closer) ? { kind: 'object', members: [] } : this.membersFrom(this.name(), closer, depth + 1);
  }

  private membersFrom(firstName: string, closer: string, depth: number): JsonValue {
    const member = (name: string): JsonMember => {
      if (!this.skip(':')) throw this.tokens.fault('a colon is expected here');
      return { name, value: this.value(depth, true) };
    };
    const first = member(firstName);
    this.skip(',');
    return { kind: 'object', members: [first, ...this.entries(closer, () => member(this.name()))] };
  }

  private name(): string {
    // Ruby's symbols start with a colon.
    this.skip(':');
    const { value } = this.tokens;
    if (value.startsWith('...') && this.is('word')) throw this.tokens.fault('what is spread here is not known');
    if (!this.skip('string') && !this.skip('word')) throw this.tokens.fault('a name is expected here');
    return value;
  }

  private entries<Entry>(closer: string, read: () => Entry): Entry[] {
    const entries: Entry[] = [];
    while (!this.closes(closer)) {
      entries.push(read());
      this.skip(',');
    }
    return entries;
  }

  /** A bare word is text only as a member's whole value. Otherwise `[citation needed]` would be data. */
  private wordValue(written: string, start: number, isMember: boolean): JsonValue {
    if (NULL.test(written)) return { kind: 'null' };
    if (/^(?:true|false)$/i.test(written)) return { kind: 'boolean', value: written.toLowerCase() === 'true' };
    // As a number, 007 would lose its zeros.
    if (/^0\d+$/.test(written)) return { kind: 'string', value: written };
    const number = /^[+-]?\.?\d/.test(written) ? asJsonNumber(written.replace(/(?<=\d)[nL]$/, '')) : undefined;
    if (number !== undefined) return { kind: 'number', written: number };

    const isAlone = this.is(',') || this.is('}') || (!isMember && this.is(']'));
    if (/^[+-]?(?:nan|inf|infinity)$/i.test(written))
      throw this.tokens.fault(`JSON has no number ${quote(written)}`, start);
    if (!isAlone || written.startsWith('...')) throw this.tokens.fault(`${quote(written)} is no plain value`, start);
    this.note('Words without quotes were taken as text.');
    return { kind: 'string', value: written };
  }

  private closes(closer: string): boolean {
    if (!this.is('')) return this.skip(closer);
    if (closer !== '') this.note('The text ended early, so its open brackets were closed.');
    return true;
  }

  private skip(kind: string): boolean {
    const isThere = this.is(kind);
    if (isThere) this.tokens.next();
    return isThere;
  }

  private is(kind: string): boolean {
    return this.tokens.kind === kind;
  }
}
