/** An array or a typed array. */
interface Items {
  readonly length: number;
  [index: number]: unknown;
}

const TWO_TO_32 = 2 ** 32;

/** Makes a function that shuffles items in place and returns them. Each call draws on from the one before. */
export function createShuffle(seed: number): <List extends Items>(items: List) => List {
  const random = seededRandom(seed);
  return (items) => {
    const list: Items = items;
    for (let last = list.length - 1; last > 0; last--) {
      const chosen = Math.floor(random() * (last + 1));
      const item = list[chosen];
      list[chosen] = list[last];
      list[last] = item;
    }
    return items;
  };
}

/** A counter that steps by the golden ratio, scrambled. Saved pipelines rely on these numbers never changing. */
function seededRandom(seed: number): () => number {
  let counter = scramble(seed ^ scramble(Math.floor(seed / TWO_TO_32)));
  return () => {
    counter = (counter + 0x9e3779b9) | 0;
    return scramble(counter) / TWO_TO_32;
  };
}

/** MurmurHash3's finaliser: each bit of the input affects every bit of the result. */
export function scramble(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}
