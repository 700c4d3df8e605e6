import { TextBuilder } from '../../text/builder';
import { countLineBreaks } from '../../text/lineEndings';

const FNV_PRIME = 0x01000193;

/**
 * The text without the lines that came before, exactly as a `Set` of them would give it. This table holds offsets in
 * place of strings and never has to grow, and runs of lines that stay are copied whole.
 */
export function distinctLines(text: string): string {
  const bits = 33 - Math.clz32(countLineBreaks(text) + 1);
  // Each slot is a line's hash and then its start plus one, so that zero is free.
  const slots = new Int32Array(2 << bits);
  // No text can be written to collide under a seed that is not known in advance.
  const seed = (Math.random() * 2 ** 32) | 0;
  const result = new TextBuilder();
  let copied = 0;

  for (let start = 0, end; start <= text.length; start = end + 1) {
    end = text.indexOf('\n', start);
    if (end < 0) end = text.length;
    const hash = hashOf(text, start, end, seed);
    for (let slot = (hash >>> (32 - bits)) * 2; ; slot = (slot + 2) & (slots.length - 1)) {
      const earlier = (slots[slot + 1] ?? 0) - 1;
      if (earlier < 0) {
        slots[slot] = hash;
        slots[slot + 1] = start + 1;
        break;
      }
      const earlierEnd = earlier + end - start;
      if (
        slots[slot] === hash &&
        text[earlierEnd] === '\n' &&
        text.slice(earlier, earlierEnd) === text.slice(start, end)
      ) {
        result.add(text.slice(copied, start - 1));
        copied = end;
        break;
      }
    }
  }
  return result.add(text.slice(copied)).toString();
}

function hashOf(text: string, start: number, end: number, seed: number): number {
  let hash = seed;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ text.charCodeAt(at), FNV_PRIME);
  // The top bits choose the slot, and the last units have not reached them yet.
  return Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
}
