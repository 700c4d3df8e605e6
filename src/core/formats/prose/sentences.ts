import { TextBuilder } from '../../text/builder';
import { joinsWithoutSpace } from '../../text/ideographs';
import type { Span } from '../../text/matching';
import { laterItems } from '../../text/runInLists';
import { sentenceEnds } from '../../text/sentences';
import { spanFinder } from '../../text/spanFinder';
import { skipWhitespace } from '../../text/whitespace';
import type { ProseBlock } from './blocks';
import { marginBefore } from './lines';
import { standInFor, withStandIns, type StandIn } from './standIns';

/** How much of the text on each side of a spot can matter to it. */
const SIGHT = 80;
const OPENS_MARKUP = /^(?:!?\[(?!\^)|<[a-z])/i;
const COUNTER = /\(?\w{1,5}[.)]\s+$/;
const EMPHASIS = /^[*_~]/;
const NO_BREAK_SPACE = /[\xa0\u2007\u202f]/;

/** A sentence on one line. */
export interface Sentence {
  readonly text: string;
  /** Its first word, which decides whether it may start a line. */
  readonly opening: string;
  /** What stood between it and the one before, on one line. */
  readonly gap: string;
}

/** The sentences of a block, with their markup, and with its wrapped lines joined. */
export function* sentencesOf(text: string, block: ProseBlock, locale: string | undefined): Iterable<Sentence> {
  const unwrapped = unwrapper(text, block);
  let start = block.start;
  let gap = '';
  const sentenceUpTo = (end: number): Sentence => {
    const sentence = unwrapped({ start, end });
    return { text: sentence, opening: firstWordOf(sentence), gap };
  };
  for (const between of gapsOf(text, block, locale)) {
    yield sentenceUpTo(between.start);
    gap = unwrapped(between);
    start = between.end;
  }
  yield sentenceUpTo(block.end);
}

/** The stretches between sentences that a line break can take the place of. */
function* gapsOf(text: string, block: ProseBlock, locale: string | undefined): Iterable<Span> {
  const standIns = block.kept.map((kept) => standInFor(text, kept));
  const read = withStandIns(text, standIns, block);
  const inText = offsetsIn(standIns, block.start);
  const [keptAt, markAt, labelAt] = [spanFinder(block.kept), spanFinder(block.kept), spanFinder(block.labels)];
  for (const stop of endsOf(read, counterOf(text, block) || firstWordOf(read), locale)) {
    const next = skipWhitespace(read, stop);
    if (next === read.length) return;
    const [start, end] = [inText(stop), inText(next)];
    if (start < end) {
      let isBlank = !NO_BREAK_SPACE.test(read.slice(stop, next));
      for (let at = start; at < end; at++) isBlank &&= (keptAt(at)?.kind ?? 'margin') === 'margin';
      if (isBlank) yield { start, end };
      continue;
    }
    // After a Chinese or Japanese stop there is no space to tell markup that closes from markup that opens.
    const mark = markAt(start - 1);
    const written = mark ? text.slice(mark.start, mark.end) : '';
    const at = mark && OPENS_MARKUP.test(written) ? mark.start : start;
    if (!EMPHASIS.test(written) && !/[*_~]/.test(text.charAt(at - 1)) && !labelAt(at)) yield { start: at, end: at };
  }
}

/** The counter of the list item that a block opens, or nothing. */
export function counterOf(text: string, { start }: ProseBlock): string {
  return COUNTER.exec(marginBefore(text, start))?.[0] ?? '';
}

/** An item of a list that runs on in one line ends before the next, with a stop or without. */
function* endsOf(read: string, counter: string, locale: string | undefined): Iterable<number> {
  let start = 0;
  for (const next of [...laterItems(read, counter.trim()), read.length]) {
    const item = read.slice(start, next).trimEnd();
    for (const end of sentenceEnds(item, { locale })) if (end < item.length) yield start + end;
    yield start + item.length;
    start = next;
  }
}

function firstWordOf(text: string): string {
  return /^\S*/.exec(text.slice(0, SIGHT))?.[0] ?? '';
}

/** Turns offsets in a block as it reads, which come in order, into those of its text. */
function offsetsIn(standIns: readonly StandIn[], blockStart: number): (offset: number) => number {
  let shift = blockStart;
  let next = 0;
  return (offset) => {
    for (let standIn = standIns[next]; standIn && standIn.start < offset + shift; standIn = standIns[++next]) {
      shift += standIn.end - standIn.start - 1;
    }
    return offset + shift;
  };
}

/** Gives stretches of a block, which come in order, each on one line. */
function unwrapper(text: string, { kept, labels }: ProseBlock): (span: Span) => string {
  const margins = kept.filter(({ kind }) => kind === 'margin');
  const labelAt = spanFinder(labels);
  let next = 0;
  return ({ start, end }) => {
    const line = new TextBuilder();
    for (let margin = margins[next]; margin && margin.start < end; margin = margins[++next]) {
      const before = text.slice(Math.max(0, margin.start - SIGHT), margin.start);
      const isUnspaced = joinsWithoutSpace(before, text.slice(margin.end, margin.end + SIGHT)) && !labelAt(margin.end);
      line.add(text.slice(start, margin.start)).add(isUnspaced ? '' : ' ');
      start = margin.end;
    }
    return line.add(text.slice(start, end)).toString();
  };
}
