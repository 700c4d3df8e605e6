import { lineBeforeIn, paragraphsToWrap, readingInLine } from '../../formats/prose';
import { isInOneLineString } from '../../formats/prose/strings';
import { LITERAL, type Reading } from '../../formats/reading';
import { lastLineOf } from '../../run/sites';
import { defineTransform } from '../../run/transform';
import { joinAll, TextBuilder } from '../../text/builder';
import { countCharacters } from '../../text/graphemes';
import { columnAfter } from '../../text/width';
import { fill } from './wrap/fill';
import { fillByLength } from './wrap/fillByLength';
import { wordsOf } from './wrap/words';

export const wrapLines = defineTransform({
  id: 'wrapLines',
  title: 'Wrap Lines',
  summary: 'Refills paragraphs and comments to a width.',
  details:
    'Indentation and comment or quote marks are repeated on each line, and list items hang. ' +
    'In a source file only comments and docstrings change, apart from their examples, directives and commented-out code. ' +
    'A Markdown or HTML page renders as it did: code, tables, headings and hard breaks stay, and no break makes a list. ' +
    'Lines break at spaces, never at no-break ones, so a long word stays whole. ' +
    'Chinese and Japanese break between characters, and join without a space.',
  keywords: [
    'reflow',
    'rewrap',
    'word wrap',
    'hard wrap',
    'fill paragraph',
    'wrap comment',
    'wrap at column',
    'break long lines',
    'line width',
    'docstring',
    'fold',
    '80 columns',
    '80 characters per line',
    'fmt',
    'gq',
    'margin',
    'too long',
  ],
  options: {
    width: {
      type: 'integer',
      min: 1,
      default: 80,
      description:
        'The most characters on a line. In a page or a source file, a Chinese, Japanese or Korean one counts as two.',
    },
  },
  examples: [
    { input: 'The tide turned and we left.', options: { width: 16 }, output: 'The tide turned\nand we left.' },
    { input: '// - one two three', options: { width: 12 }, output: '// - one two\n//   three' },
    {
      input: '# Wait for the tide.\nsail(north, at_dawn)',
      options: { width: 16, syntax: 'python' },
      output: '# Wait for the\n# tide.\nsail(north, at_dawn)',
    },
  ],
  prepare:
    ({ width }, { tabSize, note }) =>
    (text, site) => {
      const reading = readingInLine(site);
      if (!isInOneLineString(reading)) return wrap(text, reading, width, tabSize);
      note('A line break would leave the string unclosed. Set syntax to plaintext to wrap it anyway.');
      return text;
    },
});

function wrap(text: string, reading: Reading, width: number, tabSize: number): string {
  const widthOf = (part: string) => columnAfter(part, 0, tabSize);
  const isPlainText = !reading.inside && (reading.language ?? LITERAL) === LITERAL;
  const result = new TextBuilder();
  let column = widthOf(lineBeforeIn(reading));
  const write = (part: string) => {
    const line = lastLineOf(part);
    column = columnAfter(line, line.length < part.length ? 0 : column, tabSize);
    result.add(part);
  };

  let copied = 0;
  const blocks = paragraphsToWrap(text, reading);
  for (const [index, block] of blocks.entries()) {
    const { start, end, prefix, canStartLine } = block;
    if (prefix === undefined) continue;
    write(text.slice(copied, start));
    const [rest = ''] = text.slice(end, blocks[index + 1]?.start).split('\n', 1);
    const frame = {
      width,
      first: column,
      later: widthOf(prefix),
      closing: widthOf(rest.trimEnd()),
      widthOf: isPlainText ? countCharacters : widthOf,
      canStartLine,
    };
    write(joinAll(fillByLength(text, block, frame) ?? fill(wordsOf(text, block), frame), `\n${prefix}`));
    copied = end;
  }
  return result.add(text.slice(copied)).toString();
}
