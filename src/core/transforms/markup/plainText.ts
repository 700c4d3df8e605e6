import { TextBuilder } from '../../text/builder';
import { characterStart } from '../../text/graphemes';

/** What HTML counts as layout. A no-break space is content. */
const LAYOUT = ' \t\n\f\r';

/** Gathers a page's text. Spaces and the breaks between blocks are held back until it is known that text follows. */
export class PlainText {
  private readonly text = new TextBuilder();
  private spaces = '';
  private isAtEdge = false;
  private isLineOpen = false;
  private needsBreak = false;
  private isInRow = false;
  private isCellEmpty = false;

  /** Adds source text. It is decoded after trimming, because a space written as an entity is content. */
  add(source: string, decode: (text: string) => string): void {
    let start = 0;
    let end = source.length;
    while (start < end && LAYOUT.includes(source.charAt(start))) start++;
    while (end > start && LAYOUT.includes(source.charAt(end - 1))) end--;
    if (start < end) this.addExactly(decode(source.slice(this.isAtEdge ? characterStart(source, start) : 0, end)));
    if (!this.isAtEdge) this.spaces += start < end ? source.slice(end) : source;
  }

  addExactly(text: string): void {
    if (text === '') return;
    this.text.add(this.needsBreak ? '\n' : this.spaces).add(text);
    this.spaces = '';
    this.needsBreak = this.isAtEdge = this.isCellEmpty = false;
    this.isLineOpen = !text.endsWith('\n');
  }

  breakLine(): void {
    this.addSeparator('\n');
  }

  /** The start or end of a block. Blocks in a row share one line break, and there is none at the text's ends. */
  markBlock(): void {
    this.markEdge();
    if (!this.isCellEmpty) this.needsBreak = this.isLineOpen;
  }

  markRow(): void {
    this.isInRow = this.isCellEmpty = false;
    this.markBlock();
  }

  startCell(): void {
    if (this.isInRow) {
      // A block that fills the cell before does not end the row's line, but the row before did.
      if (!this.isCellEmpty) this.needsBreak = false;
      this.addSeparator('\t');
    }
    this.markEdge();
    this.isInRow = this.isCellEmpty = true;
  }

  /** Layout on either side of this spot is dropped. */
  markEdge(): void {
    this.spaces = '';
    this.isAtEdge = true;
  }

  /** Something was dropped. If it opened the text, the space after it goes too. */
  skip(): void {
    if (this.text.length === 0) this.markEdge();
  }

  toString(): string {
    return this.text.toString() + this.spaces;
  }

  private addSeparator(separator: string): void {
    this.markEdge();
    this.addExactly(separator);
    this.markEdge();
  }
}
