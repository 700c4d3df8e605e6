import { defineTransform } from '../../run/transform';
import { casingFor, type Casing } from '../../text/casing';
import { ALPHANUMERIC, findKind, kindAt, OTHER } from '../../text/kinds';
import { aroundTechnicalNames, onlyProse } from './onlyProse';
import { writeKeepingCapitals } from './ownCapitals';
import { capitalizePlainWords } from './plainWords';
import { ProseLine } from './proseLine';
import { recaseProse, type WordRule } from './recaseProse';
import { isSmallLetter, SMALL_WORDS, standsInsidePhrase } from './smallWords';
import { createSpeller, type Speller } from './spellings';

const IRISH_NAME = /^o['’](?!clock)[a-z]{3}/i;
/** The ending of `EXAMPLE.COM` or `NODE.JS`, with what comes before it. */
const SHOUTED_ENDING = /^[A-Z\d]{2}\.(?:COM|ORG|NET|IO|JS|TS|JSON|MD|TXT|PDF|HTML|PY)$/;

export const titleCase = defineTransform({
  id: 'titleCase',
  title: 'Title Case',
  summary: 'Gives each word a capital, as in a heading.',
  details:
    'Capitals that were right stay (`iPhone`, `APIs`, `II`, and words in capitals on a line that is not shouted), ' +
    'and stray ones are mended. Addresses, file names and paths stay, and so does all of a page or a source file that ' +
    'is not prose. Small words are lower unless they open or close the line, a sentence, a quotation or a hyphenated ' +
    'word, or stand beside a colon or a dash.',
  keywords: [
    'capitalize',
    'capitalize words',
    'capitalize each word',
    'first letter of words upper',
    'headline',
    'heading',
    'proper case',
    'initial caps',
    'ucwords',
    'start words with capital',
    'title',
  ],
  featured: true,
  options: {
    style: {
      type: 'choice',
      choices: {
        everyWord: 'A capital on every word',
        ap: 'Articles, and conjunctions and prepositions of up to three letters, are lower',
        chicago: 'Articles, the common conjunctions and prepositions of any length are lower',
      },
      default: 'everyWord',
      description: 'Which words are small.',
    },
    smallWords: { type: 'list', description: "The small words, in place of the style's." },
    spellings: { type: 'list', description: 'Words to write exactly so, such as iPhone.' },
  },
  variants: [
    { title: 'Title Case in AP Style', options: { style: 'ap' }, keywords: ['associated press'] },
    { title: 'Title Case in Chicago Style', options: { style: 'chicago' }, keywords: ['chicago manual', 'book title'] },
  ],
  examples: [
    { input: "a pilot's guide to NASA", output: "A Pilot's Guide To NASA" },
    {
      input: '# tHe GitHub `init` of package.json',
      options: { syntax: 'markdown' },
      output: '# The GitHub `init` Of package.json',
    },
    {
      input: 'the rise of the iphone',
      options: { style: 'chicago', spellings: ['iPhone'] },
      output: 'The Rise of the iPhone',
    },
  ],
  prepare({ style, smallWords, spellings }, context) {
    const casing = casingFor(context.locale);
    const speller = spellings && createSpeller(spellings, casing);
    const small = new Set((smallWords ?? SMALL_WORDS[style].match(/\w+/g))?.map(casing.fold));
    const recase = (prose: string) => recaseProse(prose, casing, titleRule(prose, casing, small, speller));
    return onlyProse(context, (text) =>
      aroundTechnicalNames(text, recase, (start) => speller?.(text, findKind(text, start, ALPHANUMERIC)) !== undefined),
    );
  },
});

function titleRule(text: string, casing: Casing, smallWords: ReadonlySet<string>, speller?: Speller): WordRule {
  const line = new ProseLine(text);
  const isPlain = !speller && smallWords.size === 0 && casing.isNeutral;
  const isLower = (start: number, end: number) => {
    if (text[start - 1] === '.' && SHOUTED_ENDING.test(text.slice(start - 3, end))) return true;
    if (smallWords.size > 0 && end - start === 1 && isSmallLetter(text, start)) return true;
    return (
      smallWords.size > 0 && smallWords.has(casing.fold(text.slice(start, end))) && standsInsidePhrase(line, start, end)
    );
  };
  return (writer, start, end) => {
    line.moveTo(start);
    const spelling = speller?.(text, start);
    if (spelling !== undefined) {
      writer.output.add(spelling);
      const written = start + spelling.length;
      if (written < end) writer.write(written, end, 'lower');
      return Math.max(written, end);
    }
    if (kindAt(text, start + 1) === OTHER && IRISH_NAME.test(text.slice(start, end)))
      writer.write(start, (start += 2), 'upper');
    writeKeepingCapitals(writer, line, start, end, isLower(start, end) ? 'lower' : 'capitalize');
    return isPlain ? capitalizePlainWords(writer, end) : end;
  };
}
