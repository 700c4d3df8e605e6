import { advance, START, type Place } from '../../error';
import { defineTransform } from '../../run/transform';
import { characterEnd } from '../../text/graphemes';
import { withoutFinalBreak } from '../../text/lineEndings';
import { count, quote } from '../../text/wording';
import { createComparer, type Comparison } from './comparable';
import { measureLikeness, type Likeness } from './similarity';
import { characterName, excerpt, placeName } from './wording';

const IGNORABLE = { case: 'Letter case', accents: 'Accents', whitespace: 'All whitespace', lineBreaks: 'Line breaks' };

export const compare = defineTransform({
  id: 'compare',
  title: 'Compare Texts',
  summary: 'Says whether two texts are equal, where they first differ and how alike they are.',
  details:
    'The first line of the report is `Equal` or `Different`. CRLF equals LF, and a final line break does not count. ' +
    'Similarity is the share of characters that a shortest edit leaves alone; for long texts with many differences ' +
    'it is an estimate, and says so.',
  keywords: [
    'differences',
    'compare with clipboard',
    'compare two selections',
    'compare two files',
    'equal',
    'similarity',
    'levenshtein',
    'are these the same',
    'identical texts',
    'how similar',
    'edit distance',
  ],
  options: {
    other: { type: 'document', required: true, description: 'The text to compare with.' },
    ignore: { type: 'choices', choices: IGNORABLE, default: [], description: 'The differences to overlook.' },
    ignorePattern: { type: 'regex', description: 'A regex for what to leave out of both texts, such as timestamps.' },
    collate: { type: 'boolean', description: 'Compare as the locale does, so that ß equals ss.' },
  },
  variants: [
    { title: 'Compare Ignoring Case', options: { ignore: ['case'] }, keywords: ['case insensitive compare'] },
    { title: 'Compare Ignoring Accents', options: { ignore: ['accents'] } },
    { title: 'Compare Ignoring Whitespace', options: { ignore: ['whitespace'] } },
    { title: 'Compare Ignoring Line Breaks', options: { ignore: ['lineBreaks'] } },
  ],
  examples: [
    {
      input: 'grey cat',
      options: { other: 'gray cat' },
      output: `Different

Line 1, column 3: the first difference (line 1, column 3 of the other text)
  This text has "e" (U+0065), starting "ey cat"
  The other has "a" (U+0061), starting "ay cat"

Common prefix: 2 characters
Common suffix: 5 characters
Similarity: 87.5%`,
    },
    {
      input: 'Café',
      options: { other: 'cafe', ignore: ['case', 'accents'] },
      output: 'Equal\nIgnoring: letter case, accents',
    },
  ],
  sees: 'finalBreak',
  report: true,
  prepare({ other, ...leniency }, { locale }) {
    const compareTexts = createComparer(leniency, locale);
    const otherBody = withoutFinalBreak(other);
    const ignored = [
      ...leniency.ignore.map((name) => IGNORABLE[name].toLowerCase()),
      ...(leniency.ignorePattern === undefined ? [] : [`matches of ${quote(leniency.ignorePattern)}`]),
      ...(leniency.collate ? ['what the locale counts as the same'] : []),
    ];

    return (text, { origin }) => {
      const body = withoutFinalBreak(text);
      const comparison = compareTexts(body, otherBody);
      const lines = [comparison.isEqual ? 'Equal' : 'Different'];
      if (ignored.length > 0) lines.push(`Ignoring: ${ignored.join(', ')}`);
      if (text.endsWith('\n') !== other.endsWith('\n')) {
        lines.push(
          `Only ${text.endsWith('\n') ? 'this' : 'the other'} text has a final line break, which does not count.`,
        );
      }
      if (!comparison.isEqual) lines.push('', ...describeDifference(body, otherBody, comparison, origin));
      return lines.join('\n');
    };
  },
});

function describeDifference(text: string, other: string, { sides }: Comparison, origin: Place): string[] {
  const likeness = measureLikeness(sides[0].text, sides[1].text);
  const here = sides[0].originalOffset(likeness.firstDifference);
  const there = sides[1].originalOffset(likeness.firstDifference);
  const otherPlace = placeName(advance(START, other.slice(0, there))).toLowerCase();
  return [
    `${placeName(advance(origin, text.slice(0, here)))}: the first difference (${otherPlace} of the other text)`,
    `  This text ${describeRest(text.slice(here))}`,
    `  The other ${describeRest(other.slice(there))}`,
    '',
    `Common prefix: ${count(likeness.prefix, 'character')}`,
    `Common suffix: ${count(likeness.suffix, 'character')}`,
    `Similarity: ${describeSimilarity(likeness)}`,
  ];
}

function describeRest(rest: string): string {
  if (rest === '') return 'ends here';
  const character = rest.slice(0, characterEnd(rest, 0));
  return `has ${characterName(character)}${character === rest ? '' : `, starting ${excerpt(rest)}`}`;
}

/** Texts that differ are never rounded up to 100%. */
function describeSimilarity({ similarity, isEstimate }: Likeness): string {
  if (!isEstimate) return `${Math.min(999, Math.round(similarity * 1000)) / 10}%`;
  return `about ${Math.min(99, Math.round(similarity * 100))}% (an estimate, from the passages that the texts share)`;
}
