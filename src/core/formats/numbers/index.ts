export {
  addDecimals,
  compareDecimals,
  divideRounding,
  readDecimal,
  roundDecimal,
  scaleDecimal,
  unitsAt,
} from './decimal';
export type { Decimal, Rounding } from './decimal';
export { COMMA_MARKS, marksOf, POINT_MARKS, proseNotation } from './notation';
export type { Grouping, Marks, Notation } from './notation';
export { valueOf, type Numeral } from './numeral';
export { readNumber, readNumbers } from './readNumbers';
export { asPlainNumber, decimalMarkOf, firstNumber, firstNumbers, type Sortable } from './sortable';
export { writeDecimal, type NumberFormat } from './writeNumbers';
