import { advance, relocate, START, TextwrightError } from '../../error';
import { defineTransform } from '../../run/transform';
import { joinAll } from '../../text/builder';
import { splitCharacters } from '../../text/graphemes';
import { linesOf } from '../../text/lines';
import { createMatcher } from '../../text/matching';
import { quote } from '../../text/wording';
import { cursorOver, earliestOf } from './cursor';
import { readItem, type Syntax } from './items';

export const split = defineTransform({
  id: 'split',
  title: 'Split into Lines',
  summary: 'Splits each line at delimiters and puts each item on its own line.',
  details:
    'Of two delimiters at one spot the longer wins, and an empty one splits between characters. A quote opens only ' +
    "at an item's start, is removed, and is doubled to stand for itself. Brackets nest and are kept.",
  keywords: [
    'split by delimiter',
    'split on comma',
    'one per line',
    'one item per line',
    'commas to newlines',
    'comma separated to lines',
    'list to lines',
    'comma list to column',
    'replace commas with newlines',
    'break on delimiter',
    'horizontal to vertical',
    'split on semicolon',
    'split on pipe',
  ],
  options: {
    delimiters: { type: 'list', required: true, regexWhen: 'regex', description: 'The texts to split at.' },
    wholeWord: { type: 'boolean', icon: 'whole-word', description: 'Split at whole words only.' },
    regex: { type: 'boolean', icon: 'regex', description: 'The delimiters are regular expressions.' },
    keepDelimiters: { type: 'boolean', description: 'Keep each delimiter, on a line of its own.' },
    trim: { type: 'boolean', description: 'Remove the whitespace around each item.' },
    dropEmpty: { type: 'boolean', description: 'Leave out empty items.' },
    quotes: { type: 'text', description: 'Quotation marks, such as "\', inside which nothing is split.' },
    brackets: { type: 'text', description: 'Pairs of brackets, such as ()[], inside which nothing is split.' },
    escape: { type: 'character', description: 'A character that makes the next one literal, and is removed.' },
  },
  variants: [
    {
      title: 'Put Each Word on Its Own Line',
      options: { delimiters: [' '], dropEmpty: true },
      keywords: ['one word per line', 'split on spaces', 'spaces to newlines', 'words to lines'],
    },
  ],
  examples: [
    { input: 'oak, elm, ash', options: { delimiters: [','], trim: true }, output: 'oak\nelm\nash' },
    { input: '"a,b",f(1,2)', options: { delimiters: [','], quotes: '"', brackets: '()' }, output: 'a,b\nf(1,2)' },
  ],
  prepare(
    { delimiters, regex, wholeWord, keepDelimiters, trim, dropEmpty, quotes = '', brackets = '', escape },
    { note },
  ) {
    if (delimiters.length === 0) throw new TextwrightError('The option "delimiters" needs at least one delimiter.');
    const searches = delimiters.map((find) => ({
      find,
      matcher: createMatcher(find === '' ? { find: '(?:)', regex: true, wholeWord } : { find, regex, wholeWord }),
    }));
    const syntax: Syntax = { quotes: new Set(splitCharacters(quotes)), brackets: pairUp(brackets), escape, trim };

    return (text) => {
      let splits = 0;
      function* itemsOf(line: string) {
        const present = searches.filter(({ find }) => regex || line.includes(find));
        const cursor = earliestOf(present.map(({ matcher }) => cursorOver(line, matcher)));
        for (let start = 0; ; splits++) {
          const { text: item, delimiter, hasOpenBracket } = readItem(line, start, cursor, syntax);
          if (hasOpenBracket) note('A bracket is not closed, so the rest of its line stayed in one piece.');
          if (item !== '' || !dropEmpty) yield item;
          if (!delimiter) return;
          if (keepDelimiters && delimiter.end > delimiter.start) yield line.slice(delimiter.start, delimiter.end);
          start = delimiter.end;
        }
      }
      const result = joinAll(flatMapLines(text, itemsOf), '\n');
      if (splits === 0) note(`No match for ${delimiters.slice(0, 3).map(quote).join(' or ')}.`);
      return result;
    };
  },
});

function* flatMapLines(text: string, itemsOf: (line: string) => Iterable<string>): Iterable<string> {
  let start = 0;
  try {
    for (const line of linesOf(text)) {
      yield* itemsOf(line);
      start += line.length + 1;
    }
  } catch (error) {
    throw relocate(error, advance(START, text.slice(0, start)));
  }
}

function pairUp(brackets: string): Map<string, string> {
  const characters = splitCharacters(brackets);
  const pairs = new Map<string, string>();
  for (let index = 0; index < characters.length; index += 2) {
    const [opening, closing] = characters.slice(index, index + 2);
    if (!opening || !closing) {
      throw new TextwrightError(`The option "brackets" must be pairs, such as "()[]", not ${quote(brackets)}.`);
    }
    pairs.set(opening, closing);
  }
  return pairs;
}
