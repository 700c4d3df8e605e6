import {
  add,
  compare,
  divide,
  floor,
  multiply,
  negate,
  power,
  remainder,
  round,
  subtract,
  toNumber,
  withoutNoise,
  type Real,
} from './arithmetic';

/** Why there is no result. It is a value, not thrown, because the branch of an `if` that is not taken may hold one. */
export interface Failure {
  readonly reason: string;
  readonly offset?: number;
}

export type Value = Real | boolean | Failure;

export interface Operation {
  /** The least and the most operands. */
  readonly takes: readonly [number, number];
  readonly run: (operands: readonly Value[]) => Value;
}

export interface Operator extends Operation {
  /** A higher one binds more tightly. */
  readonly precedence: number;
  readonly groupsRight?: boolean;
}

/** All that an expression can name. */
export interface Vocabulary {
  readonly prefix: ReadonlyMap<string, Operator>;
  readonly infix: ReadonlyMap<string, Operator>;
  readonly functions: ReadonlyMap<string, Operation>;
  readonly constants: ReadonlyMap<string, Value>;
}

/** Without a bound, the sine of a vast angle would always pass for a rounding error. */
const WIDEST_TIDY_ANGLE = 1000;
const BY_ZERO: Failure = { reason: 'This divides by zero.' };

export function isFailure(value: Value): value is Failure {
  return typeof value === 'object' && 'reason' in value;
}

export function createVocabulary(degrees: boolean): Vocabulary {
  const byZero = (run: (a: Real, b: Real) => Real) => binary((a, b) => (toNumber(b) === 0 ? BY_ZERO : run(a, b)));
  const comparison = (holds: (order: number) => boolean) => binary((a, b) => holds(compare(a, b)));
  const equals = comparison((order) => order === 0);
  const differs = comparison((order) => order !== 0);
  const minus = unary(negate);
  return {
    prefix: new Map(level(6, { '-': minus, '−': minus, '+': unary((a) => a), '!': unary((a) => toNumber(a) === 0) })),
    infix: new Map([
      ...level(1, {
        '||': { takes: [2, 2], run: ([a = false, b = false]) => choose(a, true, choose(b, true, false)) },
      }),
      ...level(2, {
        '&&': { takes: [2, 2], run: ([a = false, b = false]) => choose(a, choose(b, true, false), false) },
      }),
      ...level(3, { '=': equals, '==': equals, '!=': differs, '<>': differs }),
      ...level(3, { '<': comparison((order) => order < 0), '<=': comparison((order) => order <= 0) }),
      ...level(3, { '>': comparison((order) => order > 0), '>=': comparison((order) => order >= 0) }),
      ...level(4, { '+': binary(add), '-': binary(subtract), '−': binary(subtract) }),
      ...level(5, { '*': binary(multiply), '×': binary(multiply) }),
      ...level(5, { '/': byZero(divide), '÷': byZero(divide), '%': byZero(remainder) }),
      ...level(7, { '^': binary(raise), '**': binary(raise) }, true),
    ]),
    functions: new Map(Object.entries({ ...generalFunctions(), ...trigonometry(degrees ? Math.PI / 180 : 1) })),
    constants: new Map(Object.entries({ pi: Math.PI, e: Math.E, true: true, false: false })),
  };
}

function generalFunctions(): Record<string, Operation> {
  const extreme = (sign: number) =>
    onNumbers([1, Infinity], (all) => all.reduce((best, next) => (compare(next, best) * sign > 0 ? next : best)));
  return {
    if: {
      takes: [3, 3],
      run: ([condition = false, then = false, otherwise = false]) => choose(condition, then, otherwise),
    },
    min: extreme(-1),
    max: extreme(1),
    abs: unary((a) => (toNumber(a) < 0 ? negate(a) : a)),
    round: onNumbers([1, 2], ([value = 0, places]) => round(value, places)),
    floor: unary(floor),
    ceil: unary((a) => negate(floor(negate(a)))),
    pow: binary(raise),
    sqrt: approximate(Math.sqrt),
    exp: approximate(Math.exp),
    ln: approximate(Math.log),
    log2: approximate(Math.log2),
    log10: approximate(Math.log10),
  };
}

/** `unit` is the size of an angle of 1, in radians. */
function trigonometry(unit: number): Record<string, Operation> {
  const ratio = (of: (radians: number) => number) => (angle: number) =>
    withoutNoise(of(angle * unit), Math.min(Math.abs(angle * unit), WIDEST_TIDY_ANGLE));
  const [sin, cos] = [ratio(Math.sin), ratio(Math.cos)];
  return {
    sin: approximate(sin),
    cos: approximate(cos),
    tan: approximate((angle) => (cos(angle) === 0 ? NaN : sin(angle) / cos(angle))),
    asin: approximate((sine) => Math.asin(sine) / unit),
    acos: approximate((cosine) => Math.acos(cosine) / unit),
    atan: approximate((slope) => Math.atan(slope) / unit),
    atan2: binary((y, x) => Math.atan2(toNumber(y), toNumber(x)) / unit),
  };
}

function raise(base: Real, exponent: Real): Value {
  return toNumber(base) === 0 && toNumber(exponent) < 0 ? BY_ZERO : power(base, exponent);
}

function choose(condition: Value, then: Value, otherwise: Value): Value {
  if (isFailure(condition)) return condition;
  return toNumber(toReal(condition)) === 0 ? otherwise : then;
}

function level(precedence: number, operations: Record<string, Operation>, groupsRight = false): [string, Operator][] {
  return Object.entries(operations).map(([symbol, operation]) => [symbol, { ...operation, precedence, groupsRight }]);
}

function approximate(run: (a: number) => number): Operation {
  return unary((a) => run(toNumber(a)));
}

function unary(run: (a: Real) => Value): Operation {
  return onNumbers([1, 1], ([a = 0]) => run(a));
}

function binary(run: (a: Real, b: Real) => Value): Operation {
  return onNumbers([2, 2], ([a = 0, b = 0]) => run(a, b));
}

/** An operation that needs all its operands, so that it fails if any has. */
function onNumbers(takes: Operation['takes'], run: (operands: Real[]) => Value): Operation {
  return {
    takes,
    run(operands) {
      const numbers: Real[] = [];
      for (const operand of operands) {
        if (isFailure(operand)) return operand;
        numbers.push(toReal(operand));
      }
      return run(numbers);
    },
  };
}

function toReal(value: Real | boolean): Real {
  return typeof value === 'boolean' ? { top: value ? 1n : 0n, bottom: 1n } : value;
}
