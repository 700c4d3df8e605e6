import { joinAll, TextBuilder } from '../../text/builder';
import { splitLines } from '../../text/lines';
import { enquote } from '../../text/quoting';
import { isBlank, trim } from '../../text/whitespace';
import { defineTransform } from '../../transform';

export const join = defineTransform({
  id: 'join',
  title: 'Join Lines',
  summary: 'Joins lines with a separator, skipping blank ones.',
  keywords: ['implode', 'merge', 'comma', 'list', 'concatenate', 'sql in', 'one line'],
  options: {
    separator: { type: 'text', required: true, description: 'What goes between the lines.' },
    quote: { type: 'text', description: 'A quotation mark to put around each line; one inside it is doubled.' },
    every: { type: 'integer', min: 1, description: 'Join in groups of this many lines.' },
  },
  examples: [
    { input: 'oak\nelm\nash', options: { separator: ', ' }, output: 'oak, elm, ash' },
    { input: "Lee\nO'Neil\nRoy", options: { separator: ',', quote: "'", every: 2 }, output: "'Lee','O''Neil'\n'Roy'" },
  ],
  prepare:
    ({ separator, quote, every = Infinity }) =>
    (text) => {
      if (isBlank(text)) return text;
      const result = new TextBuilder();
      filledLines(text).forEach((line, index) => {
        if (index > 0) result.add(index % every === 0 ? '\n' : separator);
        result.add(quote ? enquote(line, quote) : line);
      });
      return result.toString();
    },
});

export const joinList = defineTransform({
  id: 'joinList',
  title: 'Join as a List in Words',
  summary: 'Joins lines as a sentence would list them: a, b and c.',
  keywords: ['and', 'or', 'oxford comma', 'serial comma', 'enumerate'],
  options: {
    conjunction: { type: 'text', default: 'and', description: 'The word before the last item.' },
    oxford: { type: 'boolean', description: 'Put a comma before that word in a list of three or more.' },
  },
  examples: [{ input: 'oak\nelm\nash', output: 'oak, elm and ash' }],
  prepare:
    ({ conjunction, oxford }) =>
    (text) => {
      const items = filledLines(text).map(trim);
      const last = items.pop();
      if (last === undefined || items.length === 0) return last ?? text;
      const comma = conjunction === '' || (oxford && items.length > 1) ? ',' : '';
      return `${joinAll(items, ', ')}${comma} ${conjunction && `${conjunction} `}${last}`;
    },
});

function filledLines(text: string): string[] {
  return splitLines(text).filter((line) => !isBlank(line));
}
