import { countLineBreaks } from '../../text/lineEndings';

const FNV_PRIME = 0x01000193;

/**
 * The text without the lines that came before, exactly as a `Set` of them would give it. This table holds offsets in
 * place of strings and never has to grow, and runs of lines that stay are copied whole.
 */
export function distinctLines(text: string): string {
  // Each slot is a line's hash and then its start plus one, so that zero is free. At most half of them fill.
  const slots = new Int32Array(4 << (32 - Math.clz32(countLineBreaks(text))));
  // No text can be written to collide under a seed that is not known in advance.
  const seed = Math.floor(Math.random() * 2 ** 30);
  return keptRuns(text, slots, seed).join('');
}

function keptRuns(text: string, slots: Int32Array, seed: number): string[] {
  const runs: string[] = [];
  for (let start = 0, copied = 0, end; start <= text.length; start = end + 1) {
    end = text.indexOf('\n', start);
    if (end < 0) end = text.length;
    const isRepeat = !addLine(text, start, end, slots, seed);
    const runEnd = isRepeat ? start - 1 : end;
    if ((isRepeat || end === text.length) && runEnd > copied) runs.push(text.slice(copied, runEnd));
    if (isRepeat) copied = end;
  }
  return runs;
}

/** Enters a line in the table, unless it is there already. */
function addLine(text: string, start: number, end: number, slots: Int32Array, seed: number): boolean {
  let hash = seed;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ text.charCodeAt(at), FNV_PRIME);
  // The low bits choose the slot, and multiplying has carried nothing down to them.
  hash ^= hash >>> 15;

  const mask = slots.length - 1;
  for (let slot = (hash << 1) & mask; ; slot = (slot + 2) & mask) {
    const earlier = (slots[slot + 1] ?? 0) - 1;
    if (earlier < 0) {
      slots[slot] = hash;
      slots[slot + 1] = start + 1;
      return true;
    }
    const earlierEnd = earlier + end - start;
    if (slots[slot] !== hash || text[earlierEnd] !== '\n') continue;
    if (text.slice(earlier, earlierEnd) === text.slice(start, end)) return false;
  }
}
