import { checkNesting } from '../../limits';
import { quote } from '../../text/wording';
import type { LooseTokens } from './looseTokens';
import { BARE_TEXT, NOT_FINITE, valueOfWord, WRAPPER } from './looseWords';
import type { JsonMember, JsonValue } from './tree';

const CLOSERS: Readonly<Record<string, string>> = { '{': '}', '[': ']', '(': ')' };
/** After a brace, an item and then a comma or the closing brace show one of Python's sets. */
const SET_ITEM = /(?:'[^'\n]*'|-?\d[\d.]*)\s*[,}]/y;

/** The grammar of a literal in JavaScript, Python or a language like them. Commas may be missing or left over. */
export class LooseValues {
  constructor(
    private readonly tokens: LooseTokens,
    private readonly note: (message: string) => void,
  ) {}

  readAll(): JsonValue[] {
    const { tokens } = this;
    const values: JsonValue[] = [];
    while (!tokens.is('')) {
      if (tokens.is('word')) throw tokens.fault('an object or an array is expected here');
      const value = this.value(0);
      // A run of members without their braces.
      if (values.length === 0 && value.kind === 'string' && tokens.is(':'))
        return [this.membersFrom(value.value, '', 1)];
      values.push(value);
      if (!tokens.skip(',')) tokens.skip(';');
    }
    return values;
  }

  private value(depth: number, isMember = false): JsonValue {
    const { tokens } = this;
    const { kind } = tokens;
    if (kind === 'string') return { kind: 'string', value: this.joinedStrings() };
    if (kind === 'word') return this.wordValue(depth, isMember);
    const closer = CLOSERS[kind];
    if (!closer) throw tokens.fault('a value is expected here');

    checkNesting(depth + 1);
    tokens.next();
    if (kind === '{' && !tokens.ahead(SET_ITEM)) {
      return this.closes(closer) ? { kind: 'object', members: [] } : this.membersFrom(this.name(), closer, depth + 1);
    }
    const items: JsonValue[] = [];
    while (!this.closes(closer)) {
      const item = this.value(depth + 1);
      // Without a comma, round brackets only group.
      if (kind === '(' && items.length === 0 && tokens.skip(')')) return item;
      items.push(item);
      tokens.skip(',');
    }
    return { kind: 'array', items };
  }

  private membersFrom(firstName: string, closer: string, depth: number): JsonValue {
    const members: JsonMember[] = [];
    for (let name = firstName; ; name = this.name()) {
      if (!this.tokens.skip(':')) throw this.tokens.fault('a colon is expected here');
      members.push({ name, value: this.value(depth, true) });
      this.tokens.skip(',');
      if (this.closes(closer)) return { kind: 'object', members };
    }
  }

  private name(): string {
    const { tokens } = this;
    // Ruby's symbols start with a colon.
    tokens.skip(':');
    const { value } = tokens;
    if (value.startsWith('...') && tokens.is('word')) throw tokens.fault('what is spread here is not known');
    if (!tokens.skip('string') && !tokens.skip('word')) throw tokens.fault('a name is expected here');
    return value;
  }

  /** JavaScript joins strings with `+`. Python's `pprint` breaks a long one after a space, and puts nothing between. */
  private joinedStrings(): string {
    const { tokens } = this;
    for (let text = ''; ;) {
      const { value } = tokens;
      const isBroken = tokens.sawSingleQuotes && /\s/.test(value.slice(-1));
      text += value;
      tokens.next();
      if (tokens.is('word') && tokens.value === '+') {
        tokens.next();
        if (!tokens.is('string')) throw tokens.fault('this string is computed');
      } else if (!isBroken || !tokens.is('string')) {
        return text;
      }
    }
  }

  /** Bare words are text only as a member's whole value, or one as an item. Otherwise `[citation needed]` would be data. */
  private wordValue(depth: number, isMember: boolean): JsonValue {
    const { tokens } = this;
    const { value: word, start } = tokens;
    if (NOT_FINITE.test(word)) throw tokens.fault(`JSON has no number ${quote(word)}`);
    const words = isMember ? tokens.ahead(BARE_TEXT) : undefined;
    const value = words === undefined || words === word ? valueOfWord(word) : undefined;
    tokens.next(start + (words ?? word).length);
    if (value) return value;

    if (WRAPPER.test(word) && tokens.is('(')) {
      this.note('Types such as Decimal or ObjectId were dropped from around their values.');
      return this.value(depth);
    }
    const isAlone = words !== undefined || tokens.is(',') || tokens.is(isMember ? '}' : ']');
    if (!isAlone || word.startsWith('...')) throw tokens.fault(`${quote(word)} is no plain value`, start);
    this.note('Words without quotes were taken as text.');
    return { kind: 'string', value: words ?? word };
  }

  private closes(closer: string): boolean {
    if (!this.tokens.is('')) return this.tokens.skip(closer);
    if (closer !== '') this.note('The text ended early, so what was open was closed.');
    return true;
  }
}
