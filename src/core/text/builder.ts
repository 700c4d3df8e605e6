import { checkOutputLength } from '../limits';

const PARTS_PER_CHUNK = 2048;

/** Builds a long text from many parts. It holds few of them at a time, and stops at the output limit. */
export class TextBuilder {
  length = 0;
  private parts: string[] = [];
  private readonly chunks: string[] = [];

  add(part: string): this {
    if (part === '') return this;
    this.length += part.length;
    checkOutputLength(this.length);
    if (this.parts.push(part) === PARTS_PER_CHUNK) {
      this.chunks.push(this.parts.join(''));
      this.parts = [];
    }
    return this;
  }

  toString(): string {
    return this.chunks.concat(this.parts).join('');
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
