export { findColors, type FoundColor } from './findColors';
export { writeColor } from './writeColor';
export { bareValuesIn } from './hashes';
