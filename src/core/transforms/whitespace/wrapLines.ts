import { defineTransform } from '../../run/transform';
import { joinAll } from '../../text/builder';
import { characterEnd, countCharacters } from '../../text/graphemes';
import { isWhitespace } from '../../text/whitespace';
import { readParagraphs, type Paragraph } from './paragraphs';

const NO_BREAK_SPACES = [0xa0, 0x2007, 0x202f];

export const wrapLines = defineTransform({
  id: 'wrapLines',
  title: 'Wrap Lines',
  summary: 'Refills paragraphs to a width.',
  details:
    'Indentation and comment or quote marks are repeated on each line, and list items hang. ' +
    'Lines break only at spaces, never at no-break ones, so a long word stays whole. ' +
    'Fenced code, table rows and rules stay as they are.',
  keywords: ['reflow', 'rewrap', 'word wrap', 'hard wrap', 'fill', 'column', 'comment'],
  options: { width: { type: 'integer', min: 1, default: 80, description: 'The most characters on a line.' } },
  examples: [
    { input: 'The tide turned and we left.', options: { width: 16 }, output: 'The tide turned\nand we left.' },
    { input: '// - one two three', options: { width: 12 }, output: '// - one two\n//   three' },
  ],
  prepare:
    ({ width }) =>
    (text) =>
      joinAll(wrap(text, width), '\n'),
});

function* wrap(text: string, width: number): Iterable<string> {
  for (const block of readParagraphs(text)) {
    if (typeof block === 'string') yield block;
    else yield* fill(block, width);
  }
}

function* fill({ opening, hanging, lines }: Paragraph, width: number): Iterable<string> {
  const room = width - countCharacters(opening);
  let prefix = opening;
  let words: string[] = [];
  let used = -1;
  for (const { word, length } of wordsOf(lines.toString())) {
    if (words.length > 0 && used + 1 + length > room) {
      yield prefix + words.join(' ');
      [prefix, words, used] = [hanging, [], -1];
    }
    words.push(word);
    used += 1 + length;
  }
  yield prefix + words.join(' ');
}

/** What stands between the spaces at which a line may break. */
function* wordsOf(text: string): Iterable<{ word: string; length: number }> {
  let start = 0;
  let length = 0;
  for (let at = 0, next: number; at < text.length; at = next) {
    next = characterEnd(text, at);
    const unit = text.charCodeAt(at);
    if (next > at + 1 || !isWhitespace(unit) || NO_BREAK_SPACES.includes(unit)) {
      length++;
      continue;
    }
    if (length > 0) yield { word: text.slice(start, at), length };
    start = next;
    length = 0;
  }
  if (length > 0) yield { word: text.slice(start), length };
}
