import { enquote } from '../../formats/tables/quoting';
import { defineTransform } from '../../run/transform';
import { TextBuilder } from '../../text/builder';
import { linesOf } from '../../text/lines';
import { isBlank, trim } from '../../text/whitespace';

export const join = defineTransform({
  id: 'join',
  title: 'Join Lines',
  summary: 'Joins lines with a separator, skipping blank ones.',
  keywords: [
    'comma separated',
    'comma separated list',
    'lines to comma separated',
    'column to comma list',
    'newlines to commas',
    'join with commas',
    'join with delimiter',
    'one line',
    'vertical to horizontal',
    'paste s',
    'textjoin',
    'add commas between lines',
  ],
  options: {
    separator: { type: 'text', required: true, description: 'What goes between the lines.' },
    quote: { type: 'text', description: 'A quotation mark to put around each line; one inside it is doubled.' },
    every: { type: 'integer', min: 1, description: 'Join in groups of this many lines.' },
  },
  variants: [
    {
      title: 'Join Lines as Quoted Values',
      options: { separator: ', ', quote: "'" },
      keywords: ['sql in clause', 'sql list', 'quoted comma separated list', 'lines to array'],
    },
  ],
  examples: [
    { input: 'oak\nelm\nash', options: { separator: ', ' }, output: 'oak, elm, ash' },
    { input: "Lee\nO'Neil\nRoy", options: { separator: ',', quote: "'", every: 2 }, output: "'Lee','O''Neil'\n'Roy'" },
  ],
  prepare:
    ({ separator, quote, every = Infinity }) =>
    (text) => {
      if (isBlank(text)) return text;
      const result = new TextBuilder();
      let joined = 0;
      for (const line of filledLines(text)) {
        if (joined > 0) result.add(joined % every === 0 ? '\n' : separator);
        result.add(quote ? enquote(line, quote) : line);
        joined++;
      }
      return result.toString();
    },
});

export const joinList = defineTransform({
  id: 'joinList',
  title: 'Join Lines as a List',
  summary: 'Joins lines as a sentence would list them: a, b and c.',
  keywords: [
    'oxford comma',
    'serial comma',
    'natural language list',
    'english list',
    'conjunction',
    'list as a sentence',
    'human list',
    'final and',
  ],
  options: {
    conjunction: { type: 'text', default: 'and', description: 'The word before the last item.' },
    oxford: { type: 'boolean', description: 'Put a comma before that word in a list of three or more.' },
  },
  examples: [{ input: 'oak\nelm\nash', output: 'oak, elm and ash' }],
  prepare:
    ({ conjunction, oxford }) =>
    (text) => {
      const items = new TextBuilder();
      let last = '';
      let count = 0;
      for (const line of filledLines(text)) {
        items.add(++count > 2 ? ', ' : '').add(last);
        last = trim(line);
      }
      if (count < 2) return last || text;
      const comma = conjunction === '' || (oxford && count > 2) ? ',' : '';
      return items
        .add(`${comma} ${conjunction && `${conjunction} `}`)
        .add(last)
        .toString();
    },
});

function* filledLines(text: string): Iterable<string> {
  for (const line of linesOf(text)) if (!isBlank(line)) yield line;
}
