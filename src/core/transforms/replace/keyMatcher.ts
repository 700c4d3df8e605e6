import { boundaryFinder } from '../../text/boundaries';
import { isInsideWord, isOnlyAttachments, type Span } from '../../text/matching';
import { KeyTrie, NO_KEY } from './keyTrie';

export interface KeyMatch extends Span {
  /** The key that matched, as it was given. */
  readonly key: string;
}

/** Gives the same text for the code points that count as equal, and an empty one for those to read past. */
export type Fold = (codePoint: string) => string;

export interface KeyRules {
  readonly wholeWord?: boolean;
  readonly fold?: Fold | undefined;
  /** Has the last word on a text that folds as a key does. */
  readonly accepts?: (found: string, key: string) => boolean;
}

/** The keys that fold alike. `length` counts symbols. */
interface Key {
  readonly spellings: string[];
  readonly length: number;
  readonly reachesInside: boolean;
}

const SKIPPED = -1;

/**
 * Looks for many literal keys at once, by the rules of `createMatcher`, in time that does not depend on their number.
 * Where several start at one place the longest wins, and among equals the one given first.
 */
export function createKeyMatcher(
  given: Iterable<string>,
  { wholeWord = false, fold = (codePoint) => codePoint, accepts }: KeyRules = {},
): (text: string) => Iterable<KeyMatch> {
  const read = symbolReader(fold);
  const spellings = [...new Set(given)];
  const trie = new KeyTrie(spellings.reduce((units, spelling) => units + spelling.length, 0));
  const keys = new Map<number, Key>();
  const room = new Int32Array(spellings.reduce((longest, spelling) => Math.max(longest, spelling.length), 0));
  for (const spelling of spellings) {
    const length = read(spelling, room);
    if (length === 0) continue;
    const node = trie.add(room.subarray(0, length));
    const key = keys.get(node) ?? { spellings: [], length, reachesInside: isOnlyAttachments(spelling) };
    key.spellings.push(spelling);
    keys.set(node, key);
  }
  trie.link();

  return function* (text) {
    const symbols = new Int32Array(text.length);
    const count = read(text, symbols);
    // In most texts each unit is a symbol, which saves a table as large again.
    const offsets = count < text.length ? new Int32Array(count + 1).fill(text.length) : undefined;
    if (offsets) read(text, symbols, offsets);
    const offsetOf = (index: number) => offsets?.[index] ?? index;
    const longestKeys = trie.markKeys(symbols.subarray(0, count));

    const boundaryFrom = boundaryFinder(text);
    for (let index = 0; index < count; index++) {
      let node = longestKeys[index] ?? NO_KEY;
      if (node === NO_KEY) continue;
      const start = offsetOf(index);
      if (wholeWord && isInsideWord(text, start)) continue;
      const startsCharacter = boundaryFrom(start) === start;

      for (let found; (found = keys.get(node)); node = trie.shorterKey(node)) {
        const end = offsetOf(index + found.length);
        if (wholeWord && isInsideWord(text, end)) continue;
        if (!found.reachesInside && !(startsCharacter && boundaryFrom(end) === end)) continue;
        const key = found.spellings.find((spelling) => accepts?.(text.slice(start, end), spelling) ?? true);
        if (key === undefined) continue;
        yield { start, end, key };
        index += found.length - 1;
        break;
      }
    }
  };
}

/** Unicode's simple case folding, which is what a regex that ignores case goes by. */
export function foldCase(codePoint: string): string {
  const upper = codePoint.toUpperCase();
  // The capital of a dotless ı is I, but it is a different letter from i.
  const lower = (upper.length === codePoint.length && codePoint !== 'ı' ? upper : codePoint).toLowerCase();
  return lower.length === codePoint.length ? lower : codePoint;
}

/** Makes a function that writes a text's folded code points as positive numbers, and returns how many there are. */
function symbolReader(fold: Fold): (text: string, symbols: Int32Array, offsets?: Int32Array) => number {
  const known = new Int32Array(0x110000);
  return (text, symbols, offsets) => {
    let count = 0;
    for (let offset = 0; offset < text.length;) {
      const codePoint = text.codePointAt(offset) ?? 0;
      const symbol = known[codePoint] || (known[codePoint] = toSymbol(fold(String.fromCodePoint(codePoint))));
      if (symbol !== SKIPPED) {
        if (offsets) offsets[count] = offset;
        symbols[count++] = symbol;
      }
      offset += codePoint > 0xffff ? 2 : 1;
    }
    return count;
  };
}

function toSymbol(folded: string): number {
  return folded === '' ? SKIPPED : (folded.codePointAt(0) ?? 0) + 1;
}
