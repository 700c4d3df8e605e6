import { checkOutputLength } from '../limits';

const PARTS_PER_CHUNK = 512;

/** Builds a long text from many parts, in little more memory than the text takes. It stops at the output limit. */
export class TextBuilder {
  length = 0;
  private readonly chunks: string[] = [];
  private chunk = '';
  private parts = 0;

  add(part: string): this {
    if (part === '') return this;
    this.length += part.length;
    checkOutputLength(this.length);
    if (++this.parts < PARTS_PER_CHUNK) {
      this.chunk += part;
    } else {
      // `+` only links two strings, which is quick, but a link outweighs a short part. `join` copies them free of links.
      this.chunks.push([this.chunk, part].join(''));
      this.chunk = '';
      this.parts = 0;
    }
    return this;
  }

  /** The chunks are linked, so that the engine copies them once, after whatever the caller adds. */
  toString(): string {
    return this.chunks.reduce((text, chunk) => text + chunk, '') + this.chunk;
  }
}

/** `Array.join` for any iterable, within the output limit. */
export function joinAll(items: Iterable<string>, separator: string): string {
  const result = new TextBuilder();
  let before = '';
  for (const item of items) {
    result.add(before).add(item);
    before = separator;
  }
  return result.toString();
}
