import { displayWidth } from '../../text/width';

/** The cells of the screen that something covers, counted from 0, without `right`. */
export interface Extent {
  readonly left: number;
  readonly right: number;
}

/** What stands between spaces. `start` and `end` are offsets in its line. */
export interface Word extends Extent {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

export function wordsOf(line: string): Word[] {
  const words: Word[] = [];
  const isAscii = !/[^ -~]/.test(line);
  let [end, right] = [0, 0];
  // A space that carries a mark is a character, and parts nothing.
  for (const { 0: text, index: start } of line.matchAll(
    isAscii ? /[^ ]+/g : /(?:[^ ]| (?=[\p{M}\p{Emoji_Modifier}\u200d]))+/gu,
  )) {
    const left = right + start - end;
    end = start + text.length;
    right = left + (isAscii ? text.length : displayWidth(text));
    words.push({ text, start, end, left, right });
  }
  return words;
}

/** What some neighbouring words cover together. */
export function cellOf(words: readonly Word[]): Extent | undefined {
  const [first, last] = [words[0], words.at(-1)];
  return first && last && { left: first.left, right: last.right };
}

/** Whether two of the words are parted by more than one space. */
export function hasGap(words: readonly Word[]): boolean {
  return byGaps(words).length > 1;
}

/** Makes a cell of each phrase: more than one space starts the next. */
export function byGaps(words: readonly Word[]): Word[][] {
  const cells: Word[][] = [];
  words.forEach((word, index) => {
    if (words[index - 1]?.end === word.start - 1) cells.at(-1)?.push(word);
    else cells.push([word]);
  });
  return cells;
}

/** Makes a cell of each word, and gives the last cell whatever is left. */
export function byWords(width: number): (words: readonly Word[]) => Word[][] {
  return (words) => words.slice(0, width).map((word, index) => (index < width - 1 ? [word] : words.slice(index)));
}

/** Gives each word to the column that it stands in. */
export function byPlace(columns: readonly Extent[]): (words: readonly Word[]) => Word[][] {
  return (words) => {
    const cells = columns.map((): Word[] => []);
    let index = 0;
    for (const word of words) {
      while (word.left >= (columns[index]?.right ?? 0) && word.right > (columns[index + 1]?.left ?? Infinity)) index++;
      cells[index]?.push(word);
    }
    return cells;
  };
}
