import { TextBuilder } from '../../text/builder';
import { countLineBreaks } from '../../text/lineEndings';
import { byteOrderMarkOf } from '../../text/lines';

/** A text's lines, held as offsets: a string for each short line would take many times the text's memory. */
export class Lines {
  readonly count: number;
  /** Where each line starts, and then where one more would. */
  private readonly starts: Uint32Array;

  constructor(readonly text: string) {
    this.count = countLineBreaks(text) + 1;
    this.starts = new Uint32Array(this.count + 1);
    for (let index = 1, start = 0; index <= this.count; index++) {
      this.starts[index] = start = text.indexOf('\n', start) + 1 || text.length + 1;
    }
  }

  start(index: number): number {
    return this.starts[index] ?? 0;
  }

  end(index: number): number {
    return this.start(index + 1) - 1;
  }

  at(index: number): string {
    return this.text.slice(this.start(index), this.end(index));
  }

  /** The text of the lines that pass a test, or `undefined` if none does. Each is tested once, in order. */
  filter(isKept: (index: number) => boolean): string | undefined {
    const result = new TextBuilder();
    let lineBreak = '';
    for (let index = 0; index < this.count; index++) {
      const first = index;
      while (index < this.count && isKept(index)) index++;
      if (index === first) continue;
      result.add(lineBreak).add(this.text.slice(this.start(first), this.end(index - 1)));
      lineBreak = '\n';
    }
    return lineBreak === '' ? undefined : result.toString();
  }

  /** The text of some lines in a new order, each as it is or as `write` has it. */
  arrange(order: Iterable<number>, write = (index: number) => this.at(index)): string {
    const result = new TextBuilder();
    let lineBreak = '';
    for (const index of order) {
      result.add(lineBreak).add(write(index));
      lineBreak = '\n';
    }
    return result.toString();
  }
}

export function indexesUpTo(count: number): Uint32Array {
  return new Uint32Array(count).map((_, index) => index);
}

/** Rewrites a text that has lines. A byte-order mark is kept at the top, wherever the first line goes. */
export function pastMark(rewrite: (text: string) => string): (text: string) => string {
  return (text) => {
    const mark = byteOrderMarkOf(text);
    return text === mark ? text : mark + rewrite(text.slice(mark.length));
  };
}

/** Rewrites a text's lines. If that gives `undefined`, as a search that finds none does, the text stays. */
export function onLines(rewrite: (lines: Lines) => string | undefined, onNone?: () => void): (text: string) => string {
  return pastMark((text) => {
    const result = rewrite(new Lines(text));
    if (result === undefined) onNone?.();
    return result ?? text;
  });
}
