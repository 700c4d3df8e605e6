import { defineTransform, type Rewrite, type StepContext } from '../../run/transform';
import { IDENTIFIER } from '../../text/carets';
import { casingFor } from '../../text/casing';
import { followsWord, precedesWord } from '../../text/kinds';
import { replaceEach } from '../../text/replaceEach';
import { renaming, type Counts } from './renaming';
import { restyle, type NameStyle } from './restyle';

const HUMAN: NameStyle = { first: 'upperFirst', rest: 'upperFirst', separator: ' ', splitDigits: true };

/** The C# compiler's name for the field behind a property. */
const BACKING_FIELD = /<([^<>\s]+)>k__BackingField/g;
/** A long run of underscores is tried from its first alone. */
const FIELD_PREFIX = /(?<!_)(?:_*[ms])?_+/g;

export const splitWords = defineTransform({
  id: 'splitWords',
  title: 'Split Name into Words',
  summary: 'Parts the words of names, leaving their letter case.',
  details: 'A run of digits is a word of its own, and keeps a lone capital after it.',
  keywords: [
    'split camel case',
    'split pascal case',
    'split snake case',
    'camel case to words',
    'camel case to spaces',
    'snake case to words',
    'underscores to spaces',
    'spaces between words',
    'space before capitals',
    'uncamel',
    'decamelize',
    'no case',
  ],
  options: { separator: { type: 'text', default: ' ', description: 'What to put between words.' } },
  examples: [
    { input: 'ExportMesh3DToXML', output: 'Export Mesh 3D To XML' },
    { input: 'top10Songs', options: { separator: '_' }, output: 'top_10_Songs' },
  ],
  caret: IDENTIFIER,
  prepare({ separator }, context) {
    const style: NameStyle = { first: 'keep', rest: 'keep', separator, splitDigits: true };
    const casing = casingFor(context.locale);
    return everyName((text) => restyle(text, style, casing), context);
  },
});

export const humanize = defineTransform({
  id: 'humanize',
  title: 'Humanize Name',
  summary: 'Turns names into labels, with a capital on each word.',
  details: 'Drops a leading `m_`, `s_` or underscores, and unwraps `<Name>k__BackingField`.',
  keywords: [
    'readable name',
    'name to label',
    'display name',
    'capital case',
    'start case',
    'camel case to title',
    'camel case to sentence',
    'nicify',
    'column names to headings',
    'friendly name',
    'titleize',
  ],
  examples: [{ input: 'm_maxHPBonus', output: 'Max HP Bonus' }],
  caret: IDENTIFIER,
  prepare(_options, context) {
    const casing = casingFor(context.locale);
    const rewrite = everyName((text) => restyle(withoutFieldPrefixes(text), HUMAN, casing), context);
    return (text, site) => rewrite(text.replace(BACKING_FIELD, '$1'), site);
  },
});

function everyName(inPhrases: (text: string) => string, context: StepContext): Rewrite {
  const inCode = (counts: Counts) => new Map(Array.from(counts.keys(), (name) => [name, inPhrases(name)]));
  return renaming({ inPhrases, inCode }, context);
}

function withoutFieldPrefixes(text: string): string {
  return replaceEach(text, FIELD_PREFIX, ({ 0: prefix, index }) => {
    const isInName = followsWord(text, /['’-]/.test(text.charAt(index - 1)) ? index - 1 : index);
    return !isInName && precedesWord(text, index + prefix.length) ? '' : prefix;
  });
}
