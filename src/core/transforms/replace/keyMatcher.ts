import { boundaryFinder } from '../../text/boundaries';
import { turkicFold } from '../../text/casing';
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
const BLOCK = 16_384;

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
    const length = read(spelling, 0, room);
    if (length === 0) continue;
    const node = trie.add(room.subarray(0, length));
    const key = keys.get(node) ?? { spellings: [], length, reachesInside: isOnlyAttachments(spelling) };
    key.spellings.push(spelling);
    keys.set(node, key);
  }
  trie.link();

  return function* (text) {
    const boundaryFrom = boundaryFinder(text);
    // The text is read a block at a time. Blocks overlap by the longest key, so that each match lies within one.
    const symbols = new Int32Array(Math.min(text.length, BLOCK + 2 * room.length));
    const offsets = new Int32Array(symbols.length + 1);

    /** The longest key at a symbol that the rules allow. */
    const matchAt = (index: number): KeyMatch | undefined => {
      const start = offsets[index] ?? 0;
      if (wholeWord && isInsideWord(text, start)) return undefined;
      const startsCharacter = boundaryFrom(start) === start;
      for (let node = symbols[index] ?? NO_KEY, found; (found = keys.get(node)); node = trie.shorterKey(node)) {
        const end = offsets[index + found.length] ?? 0;
        if (wholeWord && isInsideWord(text, end)) continue;
        if (!found.reachesInside && !(startsCharacter && boundaryFrom(end) === end)) continue;
        const key = found.spellings.find((spelling) => accepts?.(text.slice(start, end), spelling) ?? true);
        if (key !== undefined) return { start, end, key };
      }
      return undefined;
    };

    for (let from = 0; from < text.length;) {
      const count = read(text, from, symbols, offsets);
      trie.markKeys(symbols.subarray(0, count));
      const searched = offsets[count] === text.length ? count : count - room.length;
      for (let index = 0; index < searched; index++) {
        const match = symbols[index] === NO_KEY || (offsets[index] ?? 0) < from ? undefined : matchAt(index);
        if (!match) continue;
        yield match;
        from = match.end;
      }
      from = Math.max(from, offsets[searched] ?? 0);
    }
  };
}

/** Ignores letter case as the locale has it. */
export function caseFoldFor(locale: string | undefined): Fold {
  const tailor = turkicFold(locale);
  return tailor ? (codePoint) => foldCase(tailor(codePoint)) : foldCase;
}

/** Unicode's simple case folding, which is what a regex that ignores case goes by. */
export function foldCase(codePoint: string): string {
  const upper = codePoint.toUpperCase();
  // The capital of a dotless ı is I, but it is a different letter from i.
  const lower = (upper.length === codePoint.length && codePoint !== 'ı' ? upper : codePoint).toLowerCase();
  return lower.length === codePoint.length ? lower : codePoint;
}

/**
 * Makes a function that fills `symbols` with a text's folded code points as positive numbers, and returns how many it
 * wrote. `offsets` gets where each stands, and then where reading stopped.
 */
function symbolReader(fold: Fold): (text: string, from: number, symbols: Int32Array, offsets?: Int32Array) => number {
  const known = new Int32Array(0x110000);
  return (text, offset, symbols, offsets) => {
    let count = 0;
    while (offset < text.length) {
      const codePoint = text.codePointAt(offset) ?? 0;
      const symbol = known[codePoint] || (known[codePoint] = toSymbol(fold(String.fromCodePoint(codePoint))));
      if (symbol !== SKIPPED) {
        if (count === symbols.length) break;
        if (offsets) offsets[count] = offset;
        symbols[count++] = symbol;
      }
      offset += codePoint > 0xffff ? 2 : 1;
    }
    if (offsets) offsets[count] = offset;
    return count;
  };
}

function toSymbol(folded: string): number {
  return folded === '' ? SKIPPED : (folded.codePointAt(0) ?? 0) + 1;
}
