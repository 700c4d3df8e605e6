import { stemOf } from './terms';
import { TOWARDS } from './vocabulary';

const SHORTEST_WITH_A_TYPO = 4;
const SHORTEST_WITH_TWO = 9;
const LONGEST_WORD = 40;

/** Reads what was typed as known words, through typos, missing spaces and stray ones. */
export class Speller {
  /** Each word with how often it is used, which settles what a typo was meant for. */
  private readonly uses = new Map<string, number>();
  private readonly stems = new Set<string>();
  /** Each keystroke brings the earlier words again. */
  private readonly readings = new Map<string, string[]>();

  constructor(words: Iterable<string>) {
    for (const word of words) this.uses.set(word, (this.uses.get(word) ?? 0) + 1);
    for (const word of this.uses.keys()) this.stems.add(stemOf(word));
  }

  /** The words, mended. If `isTyping`, the last may be the start of one, and is then left. */
  mend(words: readonly string[], isTyping: boolean): string[] {
    return this.rejoined(words).flatMap((word, index, all) => {
      const isBegun = isTyping && index === all.length - 1 && this.completionsOf(word).length > 0;
      const stays = isBegun || this.knows(word) || word.length > LONGEST_WORD || /^\d+$/.test(word);
      if (stays) return [word];
      const reading = this.readings.get(word) ?? this.readingOf(word);
      this.readings.set(word, reading);
      return reading;
    });
  }

  completionsOf(start: string): string[] {
    return [...this.uses.keys()].filter((word) => word.length > start.length && word.startsWith(start));
  }

  knows(word: string): boolean {
    return this.uses.has(word) || this.stems.has(stemOf(word));
  }

  /** `base 64` and `un-escape` are one word each. */
  private rejoined(words: readonly string[]): string[] {
    const result: string[] = [];
    for (const word of words) {
      const before = result.at(-1);
      const mayJoin = before !== undefined && (/^\d/.test(word) || /^(?:un|de|re)$/.test(before));
      if (mayJoin && this.knows(before + word)) result.splice(-1, 1, before + word);
      else result.push(word);
    }
    return result;
  }

  private readingOf(word: string): string[] {
    const parts = this.partsOf(word);
    if (parts) return parts;
    const near = this.nearest(word, 1) ?? (word.endsWith('s') ? this.nearest(word.slice(0, -1), 1) : undefined);
    if (near !== undefined) return [near];
    const [completion] = word.length >= 3 ? this.completionsOf(word) : [];
    return [completion ?? (word.length >= SHORTEST_WITH_TWO ? this.nearest(word, 2) : undefined) ?? word];
  }

  private nearest(word: string, typos: number): string | undefined {
    if (word.length < SHORTEST_WITH_A_TYPO) return undefined;
    let best: { word: string; merit: number } | undefined;
    for (const [known, uses] of this.uses) {
      if (known.length < SHORTEST_WITH_A_TYPO || !isWithin(word, known, typos)) continue;
      // People seldom get the first letter wrong, and a short word with another letter in it is mostly another word.
      const isDoubtful = known[0] !== word[0] || (word.length === 4 && known.length === 4 && !isAnagram(word, known));
      if (isDoubtful && word.length < 6) continue;
      const merit = isDoubtful ? 0 : uses;
      if (!best || merit > best.merit) best = { word: known, merit };
    }
    return best?.word;
  }

  /** `urlencode` and `csv2json` as the known words that they are made of. Most short words would fit by chance. */
  private partsOf(word: string, most = 3): string[] | undefined {
    const isPart = (part: string) => (part.length > 2 || TOWARDS.includes(part)) && this.uses.has(part);
    if (isPart(word)) return [word];
    for (let cut = word.length - 2; cut > 0 && most > 1; cut--) {
      const first = word.slice(0, cut);
      const rest = isPart(first) && this.partsOf(word.slice(cut), most - 1);
      if (rest) return [first, ...rest];
    }
    return undefined;
  }
}

/** Whether so many letters added, dropped, changed or swapped with the next make one word the other. */
function isWithin(a: string, b: string, typos: number): boolean {
  if (Math.abs(a.length - b.length) > typos) return false;
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  if (at === a.length || at === b.length) return true;
  const goesOn = (inA: number, inB: number) => isWithin(a.slice(at + inA), b.slice(at + inB), typos - 1);
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at];
  return typos > 0 && (goesOn(1, 1) || goesOn(1, 0) || goesOn(0, 1) || (isSwap && goesOn(2, 2)));
}

function isAnagram(a: string, b: string): boolean {
  return a.split('').sort().join('') === b.split('').sort().join('');
}
