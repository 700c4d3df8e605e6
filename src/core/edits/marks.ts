import { diffArrays } from 'diff';
import { characterStart, splitCharacters } from '../text/graphemes';
import { splitLines } from '../text/lines';
import type { Span } from '../text/matching';
import { WORD_CHARACTER } from '../text/regex';
import { isBlank } from '../text/whitespace';
import { applyChanges, type Change } from './changes';
import { tighten } from './difference';
import { areWholeLines, lineEnd } from './plan';

const MAX_MARKS = 500;
const MAX_LINE_LENGTH = 2000;
const MAX_WORDS_CHANGED = 60;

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
    return words?.map((mark) => asDeletion(text, mark) ?? mark) ?? lineChanges;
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
  const word = new RegExp(`^${WORD_CHARACTER}`, 'u');
  const parts = diffArrays(tokens(before, word), tokens(after, word), { maxEditLength: MAX_WORDS_CHANGED });
  if (!parts) return undefined;

  const marks: Change[] = [];
  let gap: string | undefined;
  for (const { value, added, removed } of parts) {
    const text = value.join('');
    const end = added ? offset : offset + text.length;
    if (added || removed) {
      // Changed words with only spaces or punctuation between them read better as one phrase.
      const last = gap === undefined ? undefined : marks.pop();
      const lead = last ? last.text + (gap ?? '') : '';
      marks.push({ start: last?.start ?? offset, end, text: lead + (added ? text : '') });
      gap = '';
    } else {
      gap = marks.length > 0 && !value.some((token) => word.test(token)) ? text : undefined;
    }
    offset = end;
  }
  return marks;
}

/** Words, and each other character alone. */
function tokens(line: string, word: RegExp): string[] {
  const found: string[] = [];
  for (const character of splitCharacters(line)) {
    const continuesWord = word.test(character) && word.test(found.at(-1) ?? '');
    found.push(continuesWord ? `${found.pop() ?? ''}${character}` : character);
  }
  return found;
}
