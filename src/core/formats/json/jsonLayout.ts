import { TextBuilder } from '../../text/builder';
import { visitJson, type Dialect, type JsonVisitor } from './json';

export interface LayoutOptions {
  readonly dialect?: Dialect;
  /** The indentation of the outermost level, which is put before every line but the first. */
  readonly margin?: string;
  /** Called for each comment that is left out, as all are on one line. */
  readonly onDroppedComment?: () => void;
}

/**
 * Writes JSON with one `indent` a level or, given none, with each outermost value on one line. Names and values stay
 * exactly as written. A comma before a closing bracket goes.
 */
export function layOutJson(text: string, indent: string, options: LayoutOptions = {}): string {
  const layout = new Layout(text, indent, options);
  visitJson(text, layout, options.dialect);
  return layout.finish();
}

interface Comment {
  readonly written: string;
  /** A line break stood before it. */
  readonly startsLine: boolean;
  readonly followsComma: boolean;
}

/** Writes what stands between two parts only on meeting the second, when it is known whether a comma is due. */
class Layout implements JsonVisitor {
  private readonly result = new TextBuilder();
  private readonly lineStarts: string[] = [];
  private readonly comments: Comment[] = [];
  private after: 'nothing' | 'key' | 'open' | 'value' = 'nothing';
  private hasComma = false;
  private isRunOfMembers = false;
  private depth = 0;
  /** Where the last part or comment ended in the text. */
  private end = 0;

  constructor(
    private readonly text: string,
    private readonly indent: string,
    private readonly options: LayoutOptions,
  ) {}

  key(_name: string, written: string, offset: number): void {
    this.write(written, offset, 'key');
    this.result.add(':');
  }

  scalar(_value: unknown, written: string, offset: number): void {
    this.write(written, offset, 'value');
  }

  open(bracket: string, offset: number, isImplied: boolean): void {
    this.isRunOfMembers ||= isImplied;
    if (isImplied) return;
    this.write(bracket, offset, 'open');
    this.depth++;
  }

  close(bracket: string, offset: number, isImplied: boolean): void {
    if (isImplied) return;
    const isEmpty = this.after === 'open' && this.comments.length === 0;
    this.writeComments('');
    this.depth--;
    if (!isEmpty && this.indent !== '') this.startLine();
    this.add(bracket, offset, 'value');
  }

  comma(): void {
    this.hasComma = true;
  }

  comment(written: string, offset: number): void {
    if (this.indent === '') return this.options.onDroppedComment?.();
    const startsLine = this.breaksBefore(offset);
    this.comments.push({
      written: this.reindented(written, offset, startsLine),
      startsLine,
      followsComma: this.hasComma,
    });
    this.end = offset + written.length;
  }

  /** A run that was cut from a longer one needs its last comma. */
  finish(): string {
    this.writeComments(this.hasComma ? ',' : '');
    return this.result.toString();
  }

  private write(part: string, offset: number, kind: typeof this.after): void {
    const { after, comments, result } = this;
    // Block comments on the part's own line stay before it there.
    let leading = comments.length;
    if (leading > 0 && !this.breaksBefore(offset)) {
      const isLeading = (comment?: Comment) =>
        comment && (after !== 'value' || comment.followsComma || comment.startsLine);
      while (isLeading(comments[leading - 1]) && !comments[--leading]?.startsLine);
    }
    const inline = leading < comments.length ? comments.splice(leading) : undefined;
    const hasAbove = comments.length > 0;
    this.writeComments(this.hasComma ? ',' : '');
    if (hasAbove || (after !== 'nothing' && after !== 'key')) {
      if (this.indent !== '' || (this.depth === 0 && !this.isRunOfMembers)) this.startLine();
    } else if (after === 'key' && this.indent !== '') {
      result.add(' ');
    }
    if (inline) for (const { written } of inline) result.add(`${written} `);
    this.add(part, offset, kind);
  }

  private add(part: string, offset: number, kind: typeof this.after): void {
    this.result.add(part);
    this.after = kind;
    this.hasComma = false;
    this.end = offset + part.length;
  }

  private writeComments(comma: string): void {
    if (this.comments.length === 0) return void this.result.add(comma);
    for (const { written, startsLine, followsComma } of this.comments.splice(0)) {
      if (startsLine || followsComma || written.startsWith('//')) {
        this.result.add(comma);
        comma = '';
      }
      if (this.result.length > 0 && startsLine) this.startLine();
      else if (this.result.length > 0) this.result.add(' ');
      this.result.add(written);
    }
    this.result.add(comma);
  }

  private startLine(): void {
    this.result.add(
      (this.lineStarts[this.depth] ??= `\n${this.options.margin ?? ''}${this.indent.repeat(this.depth)}`),
    );
  }

  private breaksBefore(offset: number): boolean {
    return /[\r\n]/.test(this.text.slice(this.end, offset));
  }

  /** The later lines of a comment move as far as its first does. */
  private reindented(comment: string, offset: number, startsLine: boolean): string {
    if (!startsLine || !comment.includes('\n')) return comment;
    const before = this.text.slice(this.end, offset);
    const [old, wanted] = [
      before.slice(before.lastIndexOf('\n')),
      `\n${this.options.margin ?? ''}${this.indent.repeat(this.depth)}`,
    ];
    return comment.replace(/\n.+/g, (line) => (line.startsWith(old) ? wanted + line.slice(old.length) : line));
  }
}
