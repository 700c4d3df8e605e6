import { TextBuilder } from './builder';

export const CHUNK_LENGTH = 8192;

/**
 * Builds a text from single UTF-16 units, for loops in which a string for each word would cost more than the rest of
 * the work. Such a loop calls `makeRoom`, writes to `units` from `length` on, and then moves `length`.
 */
export class UnitBuilder {
  /** A plain array, which becomes a string sooner than a typed one does. It must be filled without gaps. */
  readonly units: number[] = [];
  length = 0;
  private result = new TextBuilder();

  /** Makes room for this many units, unless they are more than a chunk holds. */
  makeRoom(count: number): boolean {
    if (this.length + count <= CHUNK_LENGTH) return true;
    this.flush();
    return count <= CHUNK_LENGTH;
  }

  add(text: string, start = 0, end = text.length): void {
    if (!this.makeRoom(end - start)) {
      this.result.add(text.slice(start, end));
      return;
    }
    const { units } = this;
    let { length } = this;
    for (let at = start; at < end; at++) units[length++] = text.charCodeAt(at);
    this.length = length;
  }

  /** Gives the text, and starts a new one. */
  take(): string {
    this.flush();
    const text = this.result.toString();
    this.result = new TextBuilder();
    return text;
  }

  private flush(): void {
    this.units.length = this.length;
    this.result.add(String.fromCharCode.apply(undefined, this.units));
    this.length = 0;
  }
}
