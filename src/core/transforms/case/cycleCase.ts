import { TextwrightError } from '../../error';
import { defineTransform } from '../../run/transform';
import { IDENTIFIER } from '../../text/carets';
import { casingFor } from '../../text/casing';
import { NAME_STYLES, restyle } from './restyle';

export const cycleCase = defineTransform({
  id: 'cycleCase',
  title: 'Cycle Case',
  summary: 'Writes a name in the next style: camel, Pascal, snake, constant, kebab.',
  details: 'A style that would change nothing is passed over. A name in none of the styles gets the first.',
  keywords: ['toggle', 'switch', 'next', 'rotate', 'identifier'],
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
  prepare({ styles: names }, { locale }) {
    if (names.length === 0) throw new TextwrightError('The option "styles" must name at least one style.');
    const styles = [...new Set(names)].map((name) => NAME_STYLES[name]);
    const casing = casingFor(locale);
    return (text) => {
      const next = styles.findIndex((style) => restyle(text, style, casing) === text) + 1;
      for (const style of [...styles.slice(next), ...styles.slice(0, next)]) {
        const result = restyle(text, style, casing);
        if (result !== text) return result;
      }
      return text;
    };
  },
});
