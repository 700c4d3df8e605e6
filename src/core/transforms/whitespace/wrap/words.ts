import type { ProseBlock } from '../../../formats/prose';
import { characterEnd } from '../../../text/graphemes';
import { breaksWithoutSpace, hasIdeographs, joinsWithoutSpace } from '../../../text/ideographs';
import { spanFinder } from '../../../text/spanFinder';

/** A space that carries an accent or a skin tone is a visible character. */
const SPACES = /[ \t]+(?![\p{M}\p{Emoji_Modifier}\p{Join_Control}\u0e33\u0eb3\uff9e\uff9f])/u;
/** How far to look on each side of a place to tell if a line may break there. */
const SIGHT = 6;

/** What stands between two places at which a line could break. */
export interface Word {
  text: string;
  /** What parts it from the word before, on one line. */
  readonly gap: ' ' | '';
}

export function wordsOf(text: string, { start, end, kept, labels }: ProseBlock): Word[] {
  const words: Word[] = [];
  const mayBeUnspaced = hasIdeographs(text.slice(start, end));
  let gap: Word['gap'] | undefined;
  const labelAt = spanFinder(labels);
  const add = (part: string) => {
    const last = words.at(-1);
    if (part === '') return;
    if (last && gap === undefined) last.text += part;
    else words.push({ text: part, gap: gap ?? '' });
    gap = undefined;
  };
  const addProse = (from: number, to: number) => {
    const canCut = mayBeUnspaced && !labelAt(from);
    for (const [index, run] of text.slice(from, to).split(SPACES).entries()) {
      if (index > 0) gap = ' ';
      for (const [place, part] of (canCut ? partsOf(run) : [run]).entries()) {
        if (place > 0) gap = '';
        add(part);
      }
    }
  };

  let at = start;
  for (const span of kept) {
    addProse(at, span.start);
    at = span.end;
    const before = mayBeUnspaced ? text.slice(Math.max(start, span.start - SIGHT), span.start) : '';
    if (span.kind === 'margin') {
      gap = before && !labelAt(at) ? gapAt(before, text.slice(at, at + SIGHT)) : ' ';
    } else {
      const part = text.slice(span.start, at);
      // A line cannot end inside emphasis whose closing mark comes next.
      if (before && /^(?:!?\[(?!\^)|`)/.test(part) && !labelAt(span.start) && breaksWithoutSpace(before, part))
        gap ??= '';
      add(part);
    }
  }
  addProse(at, end);
  return words;
}

function gapAt(before: string, after: string): Word['gap'] | undefined {
  if (!joinsWithoutSpace(before, after)) return ' ';
  return breaksWithoutSpace(before, after) ? '' : undefined;
}

/** A run without spaces, cut wherever Chinese or Japanese lets a line break. */
function partsOf(run: string): string[] {
  const parts: string[] = [];
  let start = 0;
  for (let at = characterEnd(run, 0); at < run.length; at = characterEnd(run, at)) {
    if (!breaksWithoutSpace(run.slice(Math.max(0, at - SIGHT), at), run.slice(at, at + SIGHT))) continue;
    parts.push(run.slice(start, at));
    start = at;
  }
  return [...parts, run.slice(start)];
}
