import { TextwrightError } from '../../error';
import { defineTransform } from '../../run/transform';
import { IDENTIFIER } from '../../text/carets';
import { casingFor } from '../../text/casing';
import { StyledNames } from './oneStyle';
import { renaming, type Renaming } from './renaming';
import { NAME_STYLES, restyle } from './restyle';

export const cycleCase = defineTransform({
  id: 'cycleCase',
  title: 'Cycle Case',
  summary: 'Writes a name in the next style: camel, Pascal, snake, constant, kebab.',
  details:
    'A style that would change nothing is passed over. A name in none of the styles gets the first. ' +
    'In a stretch of code, the names in the commonest style go on to the next that the language allows.',
  keywords: [
    'toggle name style',
    'next case',
    'naming convention',
    'rotate case',
    'cycle through naming styles',
    'switch between camel and snake and kebab',
  ],
  options: {
    styles: {
      type: 'choices',
      choices: {
        camel: 'camelCase',
        pascal: 'PascalCase',
        snake: 'snake_case',
        constant: 'CONSTANT_CASE',
        kebab: 'kebab-case',
        dot: 'dot.case',
        path: 'path/case',
        header: 'Header-Case',
      },
      default: ['camel', 'pascal', 'snake', 'constant', 'kebab'],
      description: 'The styles to go through, in order.',
    },
  },
  examples: [
    { input: 'PageSize', output: 'page_size' },
    { input: 'page_size', options: { styles: ['camel', 'snake'] }, output: 'pageSize' },
  ],
  caret: IDENTIFIER,
  prepare({ styles: names }, context) {
    if (names.length === 0) throw new TextwrightError('The option "styles" must name at least one style.');
    const styles = [...new Set(names)];
    const casing = casingFor(context.locale);
    const written = (text: string, style: keyof typeof NAME_STYLES) => restyle(text, NAME_STYLES[style], casing);
    const stylesAfter = (index: number) => [...styles.slice(index + 1), ...styles.slice(0, index + 1)];

    const inPhrases = (text: string) => {
      for (const style of stylesAfter(styles.findIndex((style) => written(text, style) === text))) {
        const result = written(text, style);
        if (result !== text) return result;
      }
      return text;
    };
    const inCode: Renaming['inCode'] = (counts, { areKeys, isName }) => {
      const found = new StyledNames(counts, areKeys);
      const from = found.commonest(() => true);
      const changing = from ? found.in(from, false) : [];
      const next = stylesAfter(styles.findIndex((style) => style === from)).find(
        (style) => isName(written('a b', style)) && changing.some((name) => written(name, style) !== name),
      );
      return new Map(next && changing.map((name) => [name, written(name, next)]));
    };
    return renaming({ inPhrases, inCode }, context);
  },
});
