import { STRING } from '../../formats/code/plainStrings';
import { defineTransform } from '../../run/transform';
import { requoting } from './swapQuotes';

export const cycleQuotes = defineTransform({
  id: 'cycleQuotes',
  title: 'Cycle Quotes',
  summary: 'Gives a string the next quotes: single, double, then backticks where the language has them.',
  details:
    'Escapes are mended. Quotes that would change the value or break the code are passed over: a key or an import ' +
    'gets no backticks, and a template with `${…}` keeps them.',
  keywords: ['toggle quotes', 'next quote style', 'quotes to backticks', 'template literal', 'quote style'],
  examples: [
    { input: `'say "hi"'`, output: String.raw`"say \"hi\""` },
    { input: String.raw`"say \"hi\""`, options: { syntax: 'javascript' }, output: '`say "hi"`' },
  ],
  caret: STRING,
  prepare: (_options, context) => requoting('cycle', context),
});
