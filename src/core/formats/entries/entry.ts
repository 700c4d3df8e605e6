import { TextBuilder } from '../../text/builder';
import type { Span } from '../../text/matching';
import { isBlank } from '../../text/whitespace';
import { displayWidth } from '../../text/width';

/** What moves as one when lines are put in another order: a line, a row, a list item, a member. It is whole lines. */
export interface Entry extends Span {
  /** What it is sorted by. One that has nothing goes last. */
  readonly key: string | undefined;
  /** Its key for the alphabetical orders, if that is another: `"a": 1` comes before `"a-b": 1`. */
  readonly name?: string;
  /** What its duplicates share, if that is not its text. */
  readonly identity?: string;
  readonly cuts?: Cuts;
}

/**
 * The parts of an entry in code. What is above `head` moves, as do the body and the comment after `tailEnd`. The lead
 * before the body and the tail after it belong to the place: a comma, or the bracket that closes the list.
 */
export interface Cuts {
  readonly head: number;
  readonly bodyStart: number;
  readonly bodyEnd: number;
  readonly tailEnd: number;
}

/** Entries that may change places among themselves. What lies between them stays where it is. */
export type List = readonly Entry[];

/** The indexes of a list's entries in their new order. If it leaves some out, the others keep their order. */
export type Order = ArrayLike<number>;

/** Writes a text with each of its lists in a new order. */
export function rearrange(text: string, lists: readonly List[], orderOf: (list: List) => Order): string {
  const result = new TextBuilder();
  let copied = 0;
  for (const list of lists) {
    const order = orderOf(list);
    const isShortened = order.length < list.length;
    const column = commentColumn(text, list);
    for (let at = 0; at < order.length; at++) {
      const index = order[at] ?? 0;
      const place = isShortened ? index : at;
      const [entry, slot] = [list[index], list[place]];
      if (!entry || !slot) continue;
      const dropped = isShortened ? list.slice((order[at - 1] ?? -1) + 1, place) : [];
      result.add(dropped.length > 0 ? between(text, copied, dropped, slot.start) : text.slice(copied, slot.start));
      result.add(write(text, entry, slot, (at === order.length - 1 && list.at(-1)) || slot, column));
      copied = slot.end;
    }
    const dropped = isShortened ? list.slice((order[order.length - 1] ?? 0) + 1) : [];
    for (const { start, end } of dropped) {
      const gap = text.slice(copied, start);
      if (!isBlank(gap)) result.add(gap.trimEnd());
      copied = end;
    }
  }
  return result.add(text.slice(copied)).toString();
}

/** What remains between two entries when those between them go: every comment that stood alone, or the widest gap. */
function between(text: string, from: number, dropped: List, to: number): string {
  const gaps = [...dropped, { start: to }].map(({ start }, index) =>
    text.slice(dropped[index - 1]?.end ?? from, start),
  );
  return gaps.reduce((kept, gap) => {
    if (!isBlank(gap)) return kept.trimEnd() + gap;
    return isBlank(kept) && gap.length > kept.length ? gap : kept;
  });
}

function write(text: string, entry: Entry, leadFrom: Entry, tailFrom: Entry, column: number | undefined): string {
  const [own, lead, tail] = [entry.cuts, leadFrom.cuts, tailFrom.cuts];
  if (!own || !lead || !tail) return text.slice(entry.start, entry.end);
  const code =
    text.slice(entry.start, own.head) +
    text.slice(lead.head, lead.bodyStart) +
    text.slice(own.bodyStart, own.bodyEnd) +
    text.slice(tail.bodyEnd, tail.tailEnd);
  const comment = text.slice(own.tailEnd, entry.end);
  if (column === undefined || isBlank(comment)) return code + comment;
  return code + ' '.repeat(Math.max(1, column - lastLineWidth(code))) + comment.trimStart();
}

/** The column of the comments that follow the entries, if spaces were put in to line them all up. */
function commentColumn(text: string, list: List): number | undefined {
  const paddings = new Set<number>();
  let shared: number | undefined;
  for (const { start, end, cuts } of list) {
    if (!cuts) return undefined;
    const padding = text.slice(cuts.tailEnd, end).search(/[^ ]/);
    if (padding < 0) continue;
    const column = lastLineWidth(text.slice(start, cuts.tailEnd)) + padding;
    if (column !== (shared ??= column)) return undefined;
    paddings.add(padding);
  }
  return paddings.size > 1 ? shared : undefined;
}

function lastLineWidth(text: string): number {
  return displayWidth(text.slice(text.lastIndexOf('\n') + 1));
}
