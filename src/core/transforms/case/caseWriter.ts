import { TextBuilder } from '../../text/builder';
import { casingFor, type Casing } from '../../text/casing';
import { ALPHANUMERIC, kindOf } from '../../text/kinds';

/** How to write a word: by one of these mappings of a `Casing`, or as it is. */
export type WordCase = 'lower' | 'upper' | 'capitalize' | 'upperFirst' | 'keep';

const CHUNK_LENGTH = 8192;
const LINE_FEED = 0x0a;
const SPACE = 0x20;
const COMMA = 0x2c;
const DOT = 0x2e;

/** In the tables, a unit that does not always map to the same single unit. One not yet looked up has zero. */
const IRREGULAR = 0xffff;
/** Sigma depends on its place in the word, and the iota subscript is a mark that has a capital. */
const DEPENDS_ON_NEIGHBOURS = /[Σ\ud800-\udfff]|\u0345/;

// Memory that is never written to costs nothing.
const LOWER = new Uint16Array(0x10000);
const UPPER = new Uint16Array(0x10000);
const INITIAL = new Uint16Array(0x10000);

/**
 * Builds a text from stretches of a source, each in a letter case. Most letters map one unit to one, so it writes
 * units through tables and makes no string for a word; a word with any other letter goes through `Casing`.
 */
export class CaseWriter {
  private readonly result = new TextBuilder();
  /** A plain array, which becomes a string sooner than a typed one does. */
  private readonly chunk: number[] = [];
  private length = 0;

  constructor(
    private readonly source: string,
    private readonly casing: Casing,
  ) {}

  write(start: number, end: number, wordCase: WordCase): void {
    if (wordCase === 'keep') this.copy(this.source, start, end);
    else if (!this.writeThroughTables(start, end, wordCase))
      this.add(this.casing[wordCase](this.source.slice(start, end)));
  }

  /**
   * Goes on from the end of a word, giving each word a capital for as long as the text is plain: no capitals inside
   * words, and only spaces, line breaks, commas and dots between them. Returns the offset that it got to.
   */
  capitalizePlainWords(start: number, limit: number): number {
    if (!this.casing.isNeutral) return start;
    const { source, chunk } = this;
    const shift = this.length - start;
    const end = Math.min(limit, CHUNK_LENGTH - shift);
    let done = start;
    let table = INITIAL;
    for (let at = start; at < end; at++) {
      const unit = source.charCodeAt(at);
      if (unit === SPACE || unit === LINE_FEED || unit === COMMA || unit === DOT) {
        chunk[at + shift] = unit;
        done = at + 1;
        table = INITIAL;
        continue;
      }
      const mapped = table[unit] || lookUp(table, unit);
      if (mapped === IRREGULAR || !(kindOf(unit) & ALPHANUMERIC) || (table === LOWER && mapped !== unit)) break;
      chunk[at + shift] = mapped;
      table = LOWER;
    }
    this.length = done + shift;
    return done;
  }

  add(text: string): void {
    this.copy(text, 0, text.length);
  }

  toString(): string {
    this.flush();
    return this.result.toString();
  }

  private copy(text: string, start: number, end: number): void {
    if (!this.makeRoom(end - start)) {
      this.result.add(text.slice(start, end));
      return;
    }
    const { chunk } = this;
    let { length } = this;
    for (let at = start; at < end; at++) chunk[length++] = text.charCodeAt(at);
    this.length = length;
  }

  private writeThroughTables(start: number, end: number, wordCase: Exclude<WordCase, 'keep'>): boolean {
    if (!this.casing.isNeutral || wordCase === 'upperFirst' || !this.makeRoom(end - start)) return false;
    const { source, chunk } = this;
    const rest = wordCase === 'upper' ? UPPER : LOWER;
    let table = wordCase === 'capitalize' ? INITIAL : rest;
    let { length } = this;
    for (let at = start; at < end; at++) {
      const unit = source.charCodeAt(at);
      const mapped = table[unit] || lookUp(table, unit);
      if (mapped === IRREGULAR) return false;
      chunk[length++] = mapped;
      table = rest;
    }
    this.length = length;
    return true;
  }

  private makeRoom(units: number): boolean {
    if (this.length + units <= CHUNK_LENGTH) return true;
    this.flush();
    return units <= CHUNK_LENGTH;
  }

  private flush(): void {
    this.chunk.length = this.length;
    this.result.add(String.fromCharCode.apply(undefined, this.chunk));
    this.length = 0;
  }
}

function lookUp(table: Uint16Array, unit: number): number {
  const { lower, upper, upperFirst } = casingFor(undefined);
  const text = String.fromCharCode(unit);
  const mapped = (table === LOWER ? lower : table === UPPER ? upper : upperFirst)(text);
  return (table[unit] = mapped.length === 1 && !DEPENDS_ON_NEIGHBOURS.test(text) ? mapped.charCodeAt(0) : IRREGULAR);
}
