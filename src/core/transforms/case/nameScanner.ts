import {
  ALPHANUMERIC,
  ATTACHED,
  DIGIT,
  findKind,
  kindAt,
  kindBefore,
  kindOf,
  LETTER,
  LOWER,
  OTHER,
  skipKinds,
  SPACE,
  UPPER,
} from '../../text/kinds';
import { isApostrophe } from '../../text/words';

const LINE_FEED = 0x0a;
const HYPHEN = 0x2d;
const DOT = 0x2e;
const SLASH = 0x2f;
const UNDERSCORE = 0x5f;

export interface Splitting {
  /** Each capital starts a word. */
  readonly splitAcronyms?: boolean;
  /** A run of digits is a word, with any lone capital after it. */
  readonly splitDigits?: boolean;
}

/** The one word splitter: steps through the words of every name in a text. */
export class NameScanner {
  start = 0;
  end = 0;
  /** Whether the word is its name's first. If not, what lies between it and the word before is only a word break. */
  opensName = true;

  private readonly splitAcronyms: boolean;
  private readonly splitDigits: boolean;
  /** Whether dots and slashes break words in this name, once that is known. */
  private dotsBreak: boolean | undefined;
  private runEnd = 0;
  private runHasLowerCase = false;

  constructor(
    private readonly text: string,
    { splitAcronyms = false, splitDigits = false }: Splitting,
  ) {
    this.splitAcronyms = splitAcronyms;
    this.splitDigits = splitDigits;
  }

  /** Moves `start` to the first word after `end`, if there is one. */
  findWord(): boolean {
    const { text, end } = this;
    let start = skipSeparators(text, end);
    if (end > 0 && kindAt(text, start) & ALPHANUMERIC) {
      this.opensName = this.dotsBreak = false;
    } else if (end > 0 && isInnerDot(text, end)) {
      this.opensName = !(this.dotsBreak ??= this.hasOnlyDots());
      start = end + 1;
    } else {
      this.opensName = true;
      this.dotsBreak = end > 0 && isDotBeforePrefix(text, end) ? false : undefined;
      start = findKind(text, start, ALPHANUMERIC);
      if (start === text.length) return false;
    }
    this.start = start;
    return true;
  }

  /** Moves `end` just past the word that was found, and returns it. */
  readWord(): number {
    const end = this.wordEnd(this.start);
    return (this.end = this.splitDigits ? this.withLoneCapital(end) : end);
  }

  private wordEnd(start: number): number {
    const { text, splitDigits } = this;
    let previous = OTHER;
    let at = start;
    while (at < text.length) {
      const unit = text.charCodeAt(at);
      let kind = kindOf(unit);
      if (kind === LOWER && previous !== DIGIT) {
        previous = kind;
        at++;
        continue;
      }
      const isPair = (unit & 0xfc00) === 0xd800;
      if (isPair) kind = kindAt(text, at);
      if (kind & ALPHANUMERIC) {
        if (previous !== OTHER) {
          if (kind === UPPER && this.capitalStartsWord(at, previous)) break;
          if (splitDigits && (kind === DIGIT) !== (previous === DIGIT)) break;
        }
        previous = kind;
      } else if (kind !== ATTACHED) {
        if (!(isApostrophe(unit) && previous & LETTER && kindAt(text, at + 1) & LETTER)) break;
        previous = OTHER;
      }
      at += isPair ? 2 : 1;
    }
    return at;
  }

  private capitalStartsWord(at: number, previous: number): boolean {
    if (previous === LOWER || this.splitAcronyms) return true;
    return previous === UPPER ? followsAcronym(this.text, at) : this.isInRunWithLowerCase(at);
  }

  /** Tells `utf8Text` from `MD5SUM`. Each run of letters and digits is looked through once. */
  private isInRunWithLowerCase(at: number): boolean {
    if (at >= this.runEnd) {
      const { text } = this;
      const notLowerCase = (ALPHANUMERIC | ATTACHED) & ~LOWER;
      let before = at - 1;
      while (kindAt(text, before) & notLowerCase) before--;
      this.runEnd = skipKinds(text, at, ALPHANUMERIC | ATTACHED);
      this.runHasLowerCase = kindAt(text, before) === LOWER || skipKinds(text, at, notLowerCase) < this.runEnd;
    }
    return this.runHasLowerCase;
  }

  private withLoneCapital(end: number): number {
    const { text } = this;
    if (kindAt(text, end) !== UPPER || kindBefore(text, end) !== DIGIT) return end;
    const capitalEnd = letterEnd(text, end);
    return this.wordEnd(end) === capitalEnd ? capitalEnd : end;
  }

  /** Whether the name, which is at its first dot, has no other kind of break and is not a number such as `3.14`. */
  private hasOnlyDots(): boolean {
    const { text, runEnd, runHasLowerCase } = this;
    let end = this.end;
    while (isInnerDot(text, end)) end = this.wordEnd(end + 1);
    this.runEnd = runEnd;
    this.runHasLowerCase = runHasLowerCase;
    if (kindAt(text, skipSeparators(text, end)) & ALPHANUMERIC || isDotBeforePrefix(text, end)) return false;
    for (let at = this.start; at < end; at++) if (kindAt(text, at) & LETTER) return true;
    return false;
  }
}

/** Whether a capital that comes after another starts a word: the `R` of `XMLReader`, but not the `L` of `URLs`. */
export function followsAcronym(text: string, at: number): boolean {
  // Nearly always the run of capitals just goes on.
  if (at + 1 === text.length || kindOf(text.charCodeAt(at + 1)) === UPPER) return false;
  const next = letterEnd(text, at);
  if (kindAt(text, next) !== LOWER) return false;
  const isPlural = text[next] === 's' && !(kindAt(text, next + 1) & (LOWER | ATTACHED));
  return !isPlural || isShortWord(text, at);
}

/** The `As` of `getURLAsString` and the `Is` of `XMLIsValid`. `APIsUsed` has too few capitals before it to be one. */
function isShortWord(text: string, at: number): boolean {
  return at >= 3 && /^[A-Z]{3}[AI]s[A-Z]/.test(text.slice(at - 3, at + 3));
}

/** Whether nothing at `at` could carry on the name before it. */
export function isNameEnd(text: string, at: number): boolean {
  if (at === text.length || text.charCodeAt(at) === LINE_FEED) return true;
  const goesOn = kindAt(text, skipSeparators(text, at)) & (ALPHANUMERIC | ATTACHED);
  return !goesOn && !isInnerDot(text, at) && !isApostrophe(text.charCodeAt(at));
}

export function isSeparator(unit: number): boolean {
  return unit === UNDERSCORE || unit === HYPHEN || kindOf(unit) === SPACE;
}

function skipSeparators(text: string, at: number): number {
  while (at < text.length && isSeparator(text.charCodeAt(at))) at++;
  return at;
}

function isInnerDot(text: string, at: number): boolean {
  const unit = at < text.length ? text.charCodeAt(at) : 0;
  return (unit === DOT || unit === SLASH) && (kindAt(text, at + 1) & ALPHANUMERIC) !== 0;
}

/** The dot in `self._cache` or `this.$el` stays, and so the other dots of that name do too. */
function isDotBeforePrefix(text: string, at: number): boolean {
  return text[at] === '.' && (text[at + 1] === '_' || text[at + 1] === '$');
}

function letterEnd(text: string, at: number): number {
  return skipKinds(text, at + ((text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1), ATTACHED);
}
