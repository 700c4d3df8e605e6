import { checkNesting } from '../../limits';
import { LITERAL, type Reading } from '../reading';
import { JsonTokens, type JsonScalar } from './tokens';

export type { JsonScalar };

/**
 * `strict` is RFC 8259. `asMet` also takes comments, a comma after the last entry, several values one after another
 * (JSON Lines, or a run of an array's items), and a run of members without their braces.
 */
export type Dialect = 'strict' | 'asMet';

/** Hears a JSON text's parts in order. `written` is a part exactly as it stands, and `offset` is where. */
export interface JsonVisitor {
  /** The braces around a run of members are `isImplied`: they stand at the two ends of the text, and take no room. */
  open(bracket: '{' | '[', offset: number, isImplied: boolean): void;
  close(bracket: '}' | ']', offset: number, isImplied: boolean): void;
  key(name: string, written: string, offset: number): void;
  /** A number's `value` may have been rounded; `written` never is. */
  scalar(value: JsonScalar, written: string, offset: number): void;
  comma?(offset: number): void;
  comment?(written: string, offset: number): void;
}

/** JSON is taken as it is met unless the user asks for the literal reading. */
export function dialectOf({ language, inside }: Reading): Dialect {
  return language === LITERAL && !inside ? 'strict' : 'asMet';
}

/** Reads JSON, after a byte-order mark if there is one. The first fault is an error that gives its place. */
export function visitJson(text: string, visitor: JsonVisitor, dialect: Dialect = 'strict'): void {
  const isStrict = dialect === 'strict';
  const tokens = new JsonTokens(text, isStrict ? undefined : (written, offset) => visitor.comment?.(written, offset));
  const is = (kind: string) => tokens.kind === kind;

  function skipComma(): boolean {
    if (!is(',')) return false;
    visitor.comma?.(tokens.start);
    tokens.next();
    return true;
  }

  function readValue(depth: number): void {
    const { kind, start } = tokens;
    if (kind === '{' || kind === '[') {
      const closer = kind === '{' ? '}' : ']';
      checkNesting(depth + 1);
      visitor.open(kind, start, false);
      tokens.next();
      readEntries(kind === '{' ? readMember : readValue, closer, depth + 1);
      visitor.close(closer, tokens.start, false);
    } else if (kind === '"' || kind === 'literal') {
      visitor.scalar(tokens.value, tokens.written(), start);
    } else {
      throw tokens.fault('a value is expected here');
    }
    tokens.next();
  }

  function readMember(depth: number): void {
    if (!is('"')) throw tokens.fault('a name in double quotes is expected here');
    visitor.key(String(tokens.value), tokens.written(), tokens.start);
    tokens.next();
    if (!is(':')) throw tokens.fault('a colon is expected here');
    tokens.next();
    readValue(depth);
  }

  function readEntries(readEntry: (depth: number) => void, closer: string, depth: number): void {
    for (let isOwed = false; isOwed || !is(closer);) {
      if (is('') && !isOwed) throw tokens.fault(`a closing ${closer} is expected here`);
      readEntry(depth);
      const hasComma = skipComma();
      isOwed = hasComma && isStrict;
      if (hasComma || is(closer) || is('')) continue;
      if (!is('}') && !is(']')) throw tokens.fault('a comma is expected here');
      throw tokens.fault(closer ? `a closing ${closer} is expected here` : `this ${tokens.kind} closes nothing`);
    }
  }

  if (!isStrict && startsWithMember(text)) {
    visitor.open('{', 0, true);
    tokens.next();
    readEntries(readMember, '', 1);
    visitor.close('}', text.length, true);
    return;
  }

  tokens.next();
  do {
    const { kind, end } = tokens;
    readValue(0);
    if (!isStrict) skipComma();
    // Two bare values on a line are more likely prose, or a number with a comma, than a stream.
    const mayGoOn = !isStrict && (kind === '{' || kind === '[' || text.slice(end, tokens.start).includes('\n'));
    if (!is('') && (!mayGoOn || '}],:'.includes(tokens.kind)))
      throw tokens.fault('there is more text after the end of the value');
  } while (!is(''));
}

function startsWithMember(text: string): boolean {
  const tokens = new JsonTokens(text, () => undefined);
  tokens.next();
  const first = tokens.kind;
  if (first === '"') tokens.next();
  return first === '"' && tokens.kind === ':';
}
