import { TextBuilder } from '../../text/builder';
import { casingFor, type Casing } from '../../text/casing';

/** How to write a word: by one of these mappings of a `Casing`, or as it is. */
export type WordCase = 'lower' | 'upper' | 'capitalize' | 'upperFirst' | 'keep';

const CHUNK_LENGTH = 8192;

/** In a table of units, one that has not been looked up, and one that does not always map to the same single unit. */
const UNKNOWN = 0;
const IRREGULAR = 0xffff;
/** Sigma depends on its place in the word, and the iota subscript is a mark that has a capital. */
const DEPENDS_ON_NEIGHBOURS = /[Σ\ud800-\udfff]|\u0345/;

// Memory that is never written to costs nothing.
const LOWER = new Uint16Array(0x10000);
const UPPER = new Uint16Array(0x10000);
const INITIAL = new Uint16Array(0x10000);

/** Writers share this, so that thousands of small texts do not each allocate one. Only one writes at a time. */
const chunk = new Uint16Array(CHUNK_LENGTH);

/**
 * Builds a text from stretches of a source, each in a letter case. Most letters map one unit to one, so it writes
 * units through tables and makes no string for a word; a word with any other letter goes through `Casing`.
 */
export class CaseWriter {
  private readonly result = new TextBuilder();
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
    let { length } = this;
    for (let at = start; at < end; at++) chunk[length++] = text.charCodeAt(at);
    this.length = length;
  }

  private writeThroughTables(start: number, end: number, wordCase: Exclude<WordCase, 'keep'>): boolean {
    if (!this.casing.isNeutral || wordCase === 'upperFirst' || !this.makeRoom(end - start)) return false;
    const { source } = this;
    const rest = wordCase === 'upper' ? UPPER : LOWER;
    let table = wordCase === 'capitalize' ? INITIAL : rest;
    let { length } = this;
    for (let at = start; at < end; at++) {
      const unit = source.charCodeAt(at);
      let mapped = table[unit] ?? UNKNOWN;
      if (mapped === UNKNOWN) mapped = lookUp(table, unit);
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
    // Spreading a typed array goes through its iterator, which is several times slower.
    this.result.add(Reflect.apply(String.fromCharCode, undefined, chunk.subarray(0, this.length)) as string);
    this.length = 0;
  }
}

function lookUp(table: Uint16Array, unit: number): number {
  const { lower, upper, upperFirst } = casingFor(undefined);
  const text = String.fromCharCode(unit);
  const mapped = (table === LOWER ? lower : table === UPPER ? upper : upperFirst)(text);
  return (table[unit] = mapped.length === 1 && !DEPENDS_ON_NEIGHBOURS.test(text) ? mapped.charCodeAt(0) : IRREGULAR);
}
