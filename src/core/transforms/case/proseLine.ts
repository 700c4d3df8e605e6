import { ALPHANUMERIC, ATTACHED, findKind, LOWER, skipKinds, UPPER } from '../../text/kinds';
import { isSurelySlip } from './mixedCase';

/** A line of nothing but these, as the heading `JSON API` is, is not shouted. */
const ACRONYM =
  /^(?:(?!MRS?$|[DJS]R$|ST$|VS$)[B-DF-HJ-NP-TV-XZ]{2,5}|API|CLI|FAQ|GUI|UI|URL|URI|MIT|ISC|JSON|YAML|TOML|ASCII|UTF|AST|DOM|ESM|SQL|ID|CI|OS|CORS|README|TODO)\d*$/;

/** The line that a word is on, and what its other words tell about that word's capitals. */
export class ProseLine {
  start = 0;
  end = -1;
  private shouted: boolean | undefined;
  private slips: boolean | undefined;

  constructor(readonly text: string) {}

  /** Goes to the line of an offset, which is never before the last one. Tells whether that is a new line. */
  moveTo(offset: number): boolean {
    if (offset <= this.end) return false;
    const found = this.text.indexOf('\n', offset);
    this.start = this.text.lastIndexOf('\n', offset) + 1;
    this.end = found < 0 ? this.text.length : found;
    this.shouted = this.slips = undefined;
    return true;
  }

  /** It is all in capitals, which therefore mean nothing. */
  isShouted(): boolean {
    return (this.shouted ??=
      findKind(this.text, this.start, LOWER, this.end) === this.end &&
      this.hasWord((word) => findKind(word, 0, UPPER) < word.length && !ACRONYM.test(word)));
  }

  readonly hasSlips = (): boolean => (this.slips ??= this.hasWord(isSurelySlip));

  private hasWord(test: (word: string) => boolean): boolean {
    const { text } = this;
    for (let start, end = this.start; (start = findKind(text, end, ALPHANUMERIC, this.end)) < this.end;) {
      end = skipKinds(text, start, ALPHANUMERIC | ATTACHED);
      if (test(text.slice(start, end))) return true;
    }
    return false;
  }
}
