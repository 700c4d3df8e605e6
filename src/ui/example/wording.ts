import type { Pair } from '../../core/learn/examples';
import type { Lesson } from '../../core/learn/lesson';
import { shorten } from '../../core/text/graphemes';
import { count, groupDigits, quote } from '../../core/text/wording';
import { standingsOf, type Learned, type Page, type Worksheet } from './worksheet';

/** It is short, since with the counts a longer title would wrap, and cover another line of the text. */
export const TITLE = 'By Example';
/** The manifest binds it. A key with Enter in it would confirm the box in older editors. */
export const NEXT_KEY = 'Alt+Down';
export const LABELS = { misfit: 'does not fit', doubt: 'in doubt', example: 'example', fit: '', fresh: '' };

/** About how many lines at the top of an editor lie under an input box. */
export const LINES_UNDER_BOX = 3;

/** A program of many branches would push the box's message over the text. */
const MAX_PROGRAM_LENGTH = 300;

/** For the title: `4 lines would change, 1 does not fit`. */
export function tellCounts({ changed, misfits }: Lesson, isPartial: boolean, areMatches: boolean): string {
  const changes = areMatches ? count(changed, 'match', 'matches') : count(changed, 'line');
  const unfit = misfits.length > 0 ? `, ${count(misfits.length, 'does not fit', 'do not fit')}` : '';
  return `${isPartial ? 'at least ' : ''}${changes} would change${unfit}`;
}

/** For under the box: what to do or what was learned, and what the key does. */
export function tellState(sheet: Worksheet, examples: readonly Pair[], { page, lesson }: Learned): string {
  const { line, standing } = sheet.draft;
  const name = nameOf(line, page);
  const next = sheet.nextLine(page.texts, lesson);
  if (!lesson) {
    const skipping = next === undefined ? '' : ` ${NEXT_KEY} keeps it as it is, and opens the next.`;
    return `Edit ${name} into what it should become, and the rest follow.${skipping}`;
  }

  const isEdited = examples.length > sheet.kept.length;
  const task =
    standing === 'misfit'
      ? `Edit ${name} into what it should become: it does not fit so far.`
      : `This is what ${name} would become. Correct it if it is wrong.`;
  const extent = page.isPartial ? ` Only the first ${count(page.texts.length, 'line is', 'lines are')} counted.` : '';
  return `${isEdited ? tellProgram(lesson) + tellCovered(examples, page, lesson) : task} ${tellKey(next, page, lesson)}${extent}`;
}

function tellProgram({ words, steps }: Lesson): string {
  // The message is HTML text, which would fold the runs of spaces in a constant.
  const told = shorten(words, MAX_PROGRAM_LENGTH).replace(/ {2,}/g, (spaces) => '\u00a0'.repeat(spaces.length));
  return steps.length > 0 ? `That is ${told}.` : `Rule: ${told}.`;
}

/** A text of two or three lines lies wholly under the box, with its results. */
function tellCovered(examples: readonly Pair[], { lines }: Page, { results }: Lesson): string {
  if ((lines.at(-1)?.line ?? Infinity) > LINES_UNDER_BOX) return '';
  const given = new Map(examples);
  const index = lines.findIndex(({ text }, at) => !given.has(text) && results[at] !== text);
  return index < 0 ? '' : ` So ${quote(lines[index]?.text)} becomes ${quote(results[index])}.`;
}

function tellKey(next: string | undefined, page: Page, lesson: Lesson): string {
  if (next === undefined) return `${NEXT_KEY} lists the lines, to correct one.`;
  const isMisfit = standingsOf([], lesson)(next, page.texts.indexOf(next)) === 'misfit';
  return `${NEXT_KEY} opens ${nameOf(next, page)}, which ${isMisfit ? LABELS.misfit : `is ${LABELS.doubt}`}.`;
}

/** By its number, unless the document's line does not show it, or shows other pieces too. */
function nameOf(text: string, { lines }: Page): string {
  const { line, column } = lines.find((given) => given.text === text) ?? {};
  return line !== undefined && column === 1 ? `line ${groupDigits(line)}` : quote(text);
}
