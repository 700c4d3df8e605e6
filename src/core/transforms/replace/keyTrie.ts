export const NO_KEY = 0;
const ROOT = 0;

/**
 * An Aho–Corasick automaton that holds its keys backwards and reads a text from its end. That tells it the longest
 * key that starts at every position in one pass, however alike the keys are. Keys and texts are made of
 * symbols, which are positive numbers. Add every key, then link them, then mark texts.
 */
export class KeyTrie {
  /** Nearly every node has one child, which is the next node: this is the symbol that leads there, or 0. */
  private readonly nextSymbols: Int32Array;
  /** The other children, by parent and symbol. */
  private readonly branches: (Map<number, number> | undefined)[] = [undefined];
  /** Where reading goes on when no child fits. */
  private readonly fallbacks: Int32Array;
  /** The longest key that the symbols read so far complete. */
  private readonly longestKeys: Int32Array;
  private size = 1;

  /** `capacity` is at least the number of symbols in all the keys. */
  constructor(capacity: number) {
    this.nextSymbols = new Int32Array(capacity + 1);
    this.fallbacks = new Int32Array(capacity + 1);
    this.longestKeys = new Int32Array(capacity + 1);
  }

  /** Adds a key that is not empty, and returns the node by which it is known from now on. Equal keys share one. */
  add(key: Int32Array): number {
    let node = ROOT;
    for (let at = key.length - 1; at >= 0; at--) {
      const symbol = key[at] ?? 0;
      node = this.child(node, symbol) ?? this.grow(node, symbol);
    }
    return (this.longestKeys[node] = node);
  }

  /** Sets the fallbacks level by level, because each is found from those of nodes nearer the root. */
  link(): void {
    const queue = new Int32Array(this.size);
    let queued = 1;
    const visit = (parent: number, symbol: number, node: number) => {
      const fallback = parent === ROOT ? ROOT : this.step(this.fallbacks[parent] ?? ROOT, symbol);
      this.fallbacks[node] = fallback;
      this.longestKeys[node] ||= this.longestKeys[fallback] ?? NO_KEY;
      queue[queued++] = node;
    };
    for (const parent of queue) {
      const next = this.nextSymbols[parent];
      if (next) visit(parent, next, parent + 1);
      this.branches[parent]?.forEach((node, symbol) => visit(parent, symbol, node));
    }
  }

  /** Overwrites each symbol with the longest key that starts there, or `NO_KEY`. */
  markKeys(symbols: Int32Array): void {
    for (let node = ROOT, at = symbols.length - 1; at >= 0; at--) {
      node = this.step(node, symbols[at] ?? 0);
      symbols[at] = this.longestKeys[node] ?? NO_KEY;
    }
  }

  /** The longest key that this one starts with, or `NO_KEY`. */
  shorterKey(key: number): number {
    return this.longestKeys[this.fallbacks[key] ?? ROOT] ?? NO_KEY;
  }

  private grow(parent: number, symbol: number): number {
    const node = this.size++;
    if (node === parent + 1) this.nextSymbols[parent] = symbol;
    else (this.branches[parent] ??= new Map<number, number>()).set(symbol, node);
    this.branches.push(undefined);
    return node;
  }

  private child(parent: number, symbol: number): number | undefined {
    return this.nextSymbols[parent] === symbol ? parent + 1 : this.branches[parent]?.get(symbol);
  }

  private step(node: number, symbol: number): number {
    for (; ; node = this.fallbacks[node] ?? ROOT) {
      const child = this.child(node, symbol);
      if (child !== undefined || node === ROOT) return child ?? ROOT;
    }
  }
}
