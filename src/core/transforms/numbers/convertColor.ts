import { bareValuesIn, findColors, writeColor, type FoundColor } from '../../formats/colors';
import { defineTransform } from '../../run/transform';
import { caretOn } from './carets';
import { rewriteValues } from './rewriteValues';

export const convertColor = defineTransform({
  id: 'convertColor',
  title: 'Convert Color',
  summary: 'Writes the colour at each caret, or every selected colour, as hex, rgb() or hsl().',
  details:
    'Reads both syntaxes of CSS, and keeps alpha. `hsl()` has decimals where whole numbers would be another colour. ' +
    'Issue numbers, anchors and id selectors stay.',
  keywords: ['css color'],
  options: {
    to: {
      type: 'choice',
      required: true,
      choices: { hex: '#ff8000', rgb: 'rgb(255, 128, 0)', hsl: 'hsl(30, 100%, 50%)' },
      description: 'The notation to write.',
    },
  },
  variants: [
    {
      title: 'Convert Color to Hex',
      options: { to: 'hex' },
      suits: ({ text }) => /^(?:rgb|hsl)a?\([^()]+\)$/i.test(text) && 'sure',
      keywords: ['rgb to hex', 'hsl to hex', 'rgba to hex'],
    },
    {
      title: 'Convert Color to RGB',
      options: { to: 'rgb' },
      suits: ({ text }) => /^#(?:[\da-f]{6}|[\da-f]{8})$/i.test(text) && 'sure',
      keywords: ['hex to rgb', 'hsl to rgb', 'hex to rgba'],
    },
    { title: 'Convert Color to HSL', options: { to: 'hsl' }, keywords: ['hex to hsl', 'rgb to hsl', 'hsla'] },
  ],
  examples: [
    { input: 'color: #ff8000;', options: { to: 'rgb' }, output: 'color: rgb(255, 128, 0);' },
    { input: 'hsl(210 50% 40% / 50%)', options: { to: 'hex' }, output: '#33669980' },
  ],
  caret: caretOn('colour', findColors),
  prepare: ({ to }, context) =>
    rewriteValues<FoundColor>(context, (text, site) => {
      const bareValues = to === 'hex' ? bareValuesIn(text, site.reading()) : undefined;
      return {
        noun: 'colour',
        find: findColors,
        rewrite({ color, notation, start, end }, { written }) {
          if (notation === to) return written;
          return bareValues?.get(start) === end ? `'${writeColor(color, to)}'` : writeColor(color, to);
        },
      };
    }),
});
