import type { Lines } from './wholeLines';

const FNV_PRIME = 0x01000193;
/** About this many units, spread over a line, nearly always tell it from the others. */
const SAMPLED_UNITS = 16;

/** For each line, the index of the first that equals it. */
export function firstOccurrences(lines: Lines): Uint32Array {
  const firsts = new Uint32Array(lines.count);
  // A `Map` would do, but this table holds numbers in place of strings and never has to grow. At most half of it fills.
  const slots = new Int32Array(4 << (32 - Math.clz32(lines.count)));
  // No text can be written to collide under a seed that is not known in advance.
  const seed = Math.floor(Math.random() * 2 ** 29);

  for (let index = 0; index < lines.count; index++) {
    const line = lines.at(index);
    let first = enter(slots, hashOf(line, seed, Math.ceil(line.length / SAMPLED_UNITS)), index);
    // Where another line has the same hash, this one is hashed whole, and with one seed after another.
    for (let retry = 1; first !== index && lines.at(first) !== line; retry++) {
      first = enter(slots, hashOf(line, seed + retry, 1), index);
    }
    firsts[index] = first;
  }
  return firsts;
}

/** For each line that is the first of its kind, how often it occurs; for the others, zero. */
export function tally(lines: Lines): Uint32Array {
  const firsts = firstOccurrences(lines);
  const times = new Uint32Array(lines.count);
  for (const first of firsts) times[first] = (times[first] ?? 0) + 1;
  return times;
}

/** The index that was first entered under a hash. A slot is a hash and then its index plus one, so that zero is free. */
function enter(slots: Int32Array, hash: number, index: number): number {
  const mask = slots.length - 1;
  for (let slot = (hash << 1) & mask; ; slot = (slot + 2) & mask) {
    if (slots[slot + 1] === 0) {
      slots[slot] = hash;
      slots[slot + 1] = index + 1;
    }
    if (slots[slot] === hash) return (slots[slot + 1] ?? 0) - 1;
  }
}

function hashOf(line: string, seed: number, stride: number): number {
  let hash = Math.imul(seed + line.length, FNV_PRIME);
  for (let at = 0; at < line.length; at += stride) hash = Math.imul(hash ^ line.charCodeAt(at), FNV_PRIME);
  // The low bits choose the slot, and multiplying has carried nothing down to them.
  return hash ^ (hash >>> 15);
}
