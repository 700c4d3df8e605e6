import { diffArrays } from 'diff/lib/diff/array.js';
import { characterStart, splitCharacters } from '../text/graphemes';
import { splitLines } from '../text/lines';
import type { Span } from '../text/matching';
import { WORD_CHARACTER } from '../text/regex';
import { isBlank } from '../text/whitespace';
import { applyChanges, asOne, type Change } from './changes';
import { tighten } from './difference';
import { areWholeLines, lineEnd } from './plan';

const MAX_MARKS = 500;
const MAX_LINE_LENGTH = 2000;
const MAX_WORDS_CHANGED = 60;
const WORD = new RegExp(WORD_CHARACTER, 'u');

/**
 * The changes inside `visible` as a reader takes them in: whole words struck out, each with its replacement.
 * `undefined` if lines move, join or split, which cannot be drawn in place.
 */
export function markChanges(text: string, changes: readonly Change[], visible: Span): Change[] | undefined {
  const isInLine = ({ start, end, text: added }: Change) => !(text.slice(start, end) + added).includes('\n');
  const dropsLines = (change: Change) => change.text === '' && areWholeLines(text, change, '');
  if (!changes.every((change) => isInLine(change) || dropsLines(change))) return undefined;
  if (changes.every(isInLine) && linesMove(text, applyChanges(text, changes))) return undefined;

  const shown = changes.filter(({ start, end }) => end >= visible.start && start <= visible.end).slice(0, MAX_MARKS);
  const byLine = new Map<number, Change[]>();
  for (const change of shown.filter(isInLine)) {
    const start = text.slice(0, change.start).lastIndexOf('\n') + 1;
    byLine.set(start, [...(byLine.get(start) ?? []), change]);
  }
  const inLines = [...byLine].flatMap(([start, lineChanges]) => {
    const end = lineEnd(text, start);
    if (end - start > MAX_LINE_LENGTH) return lineChanges;
    const words = changedWords(text.slice(start, end), applyChanges(text, lineChanges, start, end), start);
    if (!words) return lineChanges;
    return asOneIfCrowded(text, asPhrases(text, words)).map((mark) => asDeletion(text, mark) ?? mark);
  });
  return [...inLines, ...shown.filter(dropsLines)].sort((a, b) => a.start - b.start);
}

/** A word that only loses some characters reads better with just those struck out. */
function asDeletion(text: string, mark: Change): Change | undefined {
  const tight = tighten(text.slice(mark.start, mark.end), mark.text, mark.start);
  const isWhole = [tight.start, tight.end].every((offset) => characterStart(text, offset, mark.start) === offset);
  return tight.text === '' && isWhole ? tight : undefined;
}

/** Whether most of the lines that changed are other lines of the old text. */
function linesMove(before: string, after: string): boolean {
  const oldLines = splitLines(before);
  const known = new Set(oldLines);
  const changed = splitLines(after).filter((line, index) => line !== oldLines[index] && !isBlank(line));
  return changed.length > 1 && changed.filter((line) => known.has(line)).length > changed.length / 2;
}

function changedWords(before: string, after: string, offset: number): Change[] | undefined {
  const parts = diffArrays(tokens(before), tokens(after), { maxEditLength: MAX_WORDS_CHANGED });
  if (!parts) return undefined;

  const marks: Change[] = [];
  for (const { value, added, removed } of parts) {
    const text = value.join('');
    const [start, end] = [offset, (offset += added ? 0 : text.length)];
    if (!added && !removed) continue;
    const touching = marks.at(-1)?.end === start ? marks.pop() : undefined;
    marks.push({ start: touching?.start ?? start, end, text: (touching?.text ?? '') + (added ? text : '') });
  }
  return marks;
}

/** Replaced words with only spaces or punctuation between them read better as one phrase. */
function asPhrases(text: string, marks: readonly Change[]): Change[] {
  const phrases: Change[] = [];
  for (const mark of marks) {
    const last = phrases.at(-1);
    const gap = text.slice(last?.end ?? mark.start, mark.start);
    if (!last || WORD.test(gap) || (last.text === '' && mark.text === '')) phrases.push(mark);
    else phrases[phrases.length - 1] = { start: last.start, end: mark.end, text: last.text + gap + mark.text };
  }
  return phrases.map((phrase) => withoutSharedSpaces(text, phrase));
}

/** Three or more replacements that outweigh the text between them read better as one. */
function asOneIfCrowded(text: string, marks: Change[]): Change[] {
  if (marks.filter((mark) => mark.text !== '').length < 3) return marks;
  const whole = asOne(text, marks);
  const removed = marks.reduce((sum, mark) => sum + mark.end - mark.start, 0);
  const kept = whole.end - whole.start - removed;
  return kept > removed ? marks : [whole];
}

/** One space is as good as another to the diff, so a phrase can end with the one that follows it. */
function withoutSharedSpaces(text: string, { start, end, text: added }: Change): Change {
  while (end > start && text[end - 1] === ' ' && added.endsWith(' ')) [end, added] = [end - 1, added.slice(0, -1)];
  return { start, end, text: added };
}

/** Words, and each other character alone. */
function tokens(line: string): string[] {
  const found: string[] = [];
  let isInWord = false;
  for (const character of splitCharacters(line)) {
    const wasInWord = isInWord;
    isInWord = character.search(WORD) === 0;
    found.push(wasInWord && isInWord ? `${found.pop() ?? ''}${character}` : character);
  }
  return found;
}
