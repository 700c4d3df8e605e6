export { clockFields, clockSeconds, type DateFields } from './fields';
export { fieldsIn, findDates, readDate, type DateOrder, type FoundDate } from './findDates';
export { datePattern, type DatePattern } from './pattern';
export { fieldsAt, momentsOf, UTC, zoneNamed, type Zone } from './zones';
export { findImpossibleDate, ordersShownIn } from './numericDates';
export { findTimestamps, isoWriter, type Timestamp } from './timestamps';
