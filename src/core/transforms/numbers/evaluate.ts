import { defineTransform } from '../../run/transform';
import { perLine } from '../../text/lines';
import { indentationOf, isBlank } from '../../text/whitespace';
import { Expression } from './expression';
import { createVocabulary } from './operations';

export const evaluate = defineTransform({
  id: 'evaluate',
  title: 'Evaluate Expression',
  summary: 'Replaces the expression on each line with its result.',
  details:
    'Knows `+ - * / % ^`, comparisons (which give `true` or `false`), `&& || !`, `pi` and `e`, and in any letter case ' +
    '`if min max abs round floor ceil pow sqrt exp ln log2 log10 sin cos tan asin acos atan atan2`. ' +
    'Numbers may be written as `1_000`, `1,000` or `0xFF`. Decimals and whole numbers are exact; other results have 15 significant digits.',
  keywords: [
    'calculate',
    'calculate expression',
    'formula',
    'equation',
    'result',
    'eval',
    'calculator',
    'math',
    'work out',
    'answer',
    'math expression',
  ],
  suits: ({ text }) => /^[(\d][\d.() ]*(?:[*^+]| [-/] )[-+*/^\d.() ]*[\d)]$/.test(text.trim()) && 'likely',
  options: { degrees: { type: 'boolean', description: 'Measure angles in degrees, not radians.' } },
  examples: [
    { input: '0.1 + 0.2\nmax(2, 3) ^ 2', output: '0.3\n9' },
    { input: 'sin(30)', options: { degrees: true }, output: '0.5' },
  ],
  prepare({ degrees }) {
    const vocabulary = createVocabulary(degrees);
    return perLine((line) =>
      isBlank(line) ? line : indentationOf(line) + new Expression(line, vocabulary).evaluate(),
    );
  },
});
