import { errorAt } from '../../error';
import { POINT_MARKS, type Numeral } from '../../formats/numbers';
import { numberAt } from '../../formats/numbers/readNumbers';
import { checkNesting } from '../../limits';
import { characterEnd } from '../../text/graphemes';
import { skipWhitespace } from '../../text/whitespace';
import { count, quote, unknownName } from '../../text/wording';
import { realOf, writeReal } from './arithmetic';
import { isFailure, type Operation, type Operator, type Value, type Vocabulary } from './operations';

const TOKEN = /[a-z_]\w*|[<>=!]=|<>|\*\*|&&|\|\|/iy;
const NUMBER = /^\.?\d/;
const NAME = /^[a-z_]/i;

interface Token {
  /** Empty at the end of the expression. */
  readonly text: string;
  readonly offset: number;
  readonly numeral?: Numeral;
}

/** The whole expression, or what one pair of brackets holds. */
interface Group {
  readonly opening: Token;
  readonly call: Operation | undefined;
  readonly values: Value[];
  /** Operators that wait for their right side. */
  readonly pending: { operator: Operator; offset: number }[];
}

/** Works an expression out as it reads it. It keeps stacks of its own, so depth cannot overflow the engine's. */
export class Expression {
  private token: Token = { text: '', offset: 0 };
  private group: Group = { opening: this.token, call: undefined, values: [], pending: [] };
  private readonly outer: Group[] = [];

  constructor(
    private readonly source: string,
    private readonly vocabulary: Vocabulary,
  ) {}

  /** Throws for bad syntax alone. */
  value(): Value {
    do this.readOperand();
    while (this.readOperator());
    return this.group.values[0] ?? false;
  }

  evaluate(): string {
    const result = this.value();
    if (isFailure(result)) throw errorAt(this.source, result.offset ?? 0, result.reason);
    return typeof result === 'boolean' ? String(result) : writeReal(result);
  }

  /** Reads any signs and opening brackets, and then a number or a constant. */
  private readOperand(): void {
    const { prefix, functions, constants } = this.vocabulary;
    for (;;) {
      const token = this.advance();
      const name = token.text.toLowerCase();
      const [operator, call] = [prefix.get(name), functions.get(name)];
      const value = token.numeral ? realOf(token.numeral) : constants.get(name);
      if (value !== undefined) {
        this.group.values.push(checked(value, token.offset));
        return;
      }
      if (operator) this.hold(operator);
      else if (name === '(') this.open(token);
      else if (call && this.advance().text === '(') this.open(token, call);
      else if (call) throw this.expected(`"(" after ${quote(token.text)}`);
      else if (!NAME.test(name)) throw this.expected('a number');
      else throw this.fail(token, unknownName('name', token.text, [...functions.keys(), ...constants.keys()]));
    }
  }

  /** Reads any closing brackets and then an operator or a comma, and tells whether an operand must follow. */
  private readOperator(): boolean {
    while (this.advance().text === ')') this.close();
    const { text } = this.token;
    const operator = this.vocabulary.infix.get(text);
    if (!operator && text !== '' && !(text === ',' && this.group.call)) throw this.expected('an operator');
    this.settle(operator ? operator.precedence + (operator.groupsRight ? 1 : 0) : 0);
    if (operator) this.hold(operator);
    if (text === '' && this.outer.length > 0)
      throw this.fail(this.group.opening, 'A bracket opened here is not closed.');
    return text !== '';
  }

  private open(opening: Token, call?: Operation): void {
    checkNesting(this.outer.push(this.group));
    this.group = { opening, call, values: [], pending: [] };
  }

  private close(): void {
    this.settle(0);
    const { opening, call, values } = this.group;
    const parent = this.outer.pop();
    if (!parent) throw this.fail(this.token, 'This bracket closes nothing.');
    const [least, most] = call?.takes ?? [1, 1];
    if (values.length < least || values.length > most) {
      const wanted = least === most ? count(most, 'value') : `${least} or ${most} values`;
      throw this.fail(opening, `${quote(opening.text)} takes ${wanted}, not ${values.length}.`);
    }
    parent.values.push(...(call ? [checked(call.run(values), opening.offset)] : values));
    this.group = parent;
  }

  private hold(operator: Operator): void {
    // A chain of signs or powers nests as brackets do; the first operator is at no depth.
    checkNesting(this.group.pending.push({ operator, offset: this.token.offset }) - 1);
  }

  /** Applies the waiting operators that bind at least this tightly. */
  private settle(precedence: number): void {
    const { pending, values } = this.group;
    for (let last = pending.at(-1); last && last.operator.precedence >= precedence; last = pending.at(-1)) {
      pending.pop();
      values.push(checked(last.operator.run(values.splice(-last.operator.takes[0])), last.offset));
    }
  }

  private advance(): Token {
    const { source, token } = this;
    const offset = skipWhitespace(source, token.offset + token.text.length);
    if (NUMBER.test(source.slice(offset, offset + 2))) return (this.token = this.numberFrom(offset));
    TOKEN.lastIndex = offset;
    const end = TOKEN.test(source) ? TOKEN.lastIndex : characterEnd(source, offset);
    return (this.token = { text: source.slice(offset, end), offset });
  }

  /** A number as code has it or, where a comma cannot be between a function's values, with groups as in prose. */
  private numberFrom(offset: number): Token {
    const rest = this.source.slice(offset);
    const firstDigit = rest.startsWith('.') ? 1 : 0;
    const inCode = numberAt(rest, firstDigit, { isCode: true });
    const mayBeGrouped = rest[inCode.end] === ',' && !this.group.call;
    const numeral = mayBeGrouped ? numberAt(rest, firstDigit, { marks: POINT_MARKS }) : inCode;
    return { text: rest.slice(0, numeral.end), offset, numeral };
  }

  private expected(what: string): Error {
    const { text } = this.token;
    return this.fail(this.token, `Expected ${what}, but ${text === '' ? 'the line ends' : `found ${quote(text)}`}.`);
  }

  private fail({ offset }: Token, reason: string): Error {
    return errorAt(this.source, offset, reason);
  }
}

/** Turns what is no finite number into a failure, and gives a new failure its place. */
function checked(value: Value, offset: number): Value {
  if (isFailure(value)) return { offset, ...value };
  if (typeof value !== 'number' || Number.isFinite(value)) return value;
  return { offset, reason: value > 0 ? 'The result is too large.' : 'This has no finite, real result.' };
}
