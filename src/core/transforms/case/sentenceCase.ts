import { defineTransform } from '../../run/transform';
import { casingFor } from '../../text/casing';
import { kindAt, LETTER, LOWER, UPPER } from '../../text/kinds';
import { sentenceEnds } from '../../text/sentences';
import { isCommonWord } from './commonWords';
import { aroundTechnicalNames, onlyProse } from './onlyProse';
import { keepsCapitals, writeKeepingCapitals } from './ownCapitals';
import { ProseLine } from './proseLine';
import { recaseProse, stemEnd, type WordRule } from './recaseProse';
import { isRomanNumeral } from './romanNumerals';
import { unchangedWordsEnd } from './unchangedWords';

const PRONOUN = /^i(?:['’](?:m|d|ll|ve))?$/i;
const LETTER_NAME = /^[A-Z](?:\d*$|['’][A-Z][a-z])/;
const CAPITALS_IN_A_ROW = /[A-Z]+(?:(?:,? |['’-])[A-Z]+){1,100}(?![\w\xc0-\u024f])/y;

export const sentenceCase = defineTransform({
  id: 'sentenceCase',
  title: 'Sentence Case',
  summary: 'Opens each line and sentence with a capital, and lowers the rest.',
  details:
    'A common abbreviation ends no sentence, and a wrapped line of a page or a comment opens none. ' +
    'On a line that is not shouted, acronyms and names such as `GitHub` keep their capitals. ' +
    'Addresses, file names and all that is not prose stay as they are. ' +
    'The word "I" gets its capital unless the locale names a language other than English.',
  keywords: [
    'capitalize sentences',
    'capitalize first letter of sentences',
    'capital after period',
    'caps lock',
    'fix caps lock',
    'stop shouting',
    'only first word capitalized',
    'normal capitalization',
    'shouted',
    'shouty',
    'normal sentences',
  ],
  options: { lowerRest: { type: 'boolean', default: true, description: 'Write all other letters small.' } },
  examples: [
    { input: 'IT WORKS. MAY I GO?', output: 'It works. May I go?' },
    { input: 'Using The GitHub API', output: 'Using the GitHub API' },
    { input: 'ask Ann. she knows', options: { lowerRest: false }, output: 'Ask Ann. She knows' },
  ],
  prepare({ lowerRest }, context) {
    const { locale } = context;
    const casing = casingFor(locale);
    const recase = (prose: string) => recaseProse(prose, casing, sentenceRule(prose, { lowerRest, locale }));
    return onlyProse(context, (text) => aroundTechnicalNames(text, recase));
  },
});

interface Choices {
  readonly lowerRest: boolean;
  readonly locale: string | undefined;
}

/** `skip` finds the words that need no look at the rules. */
export function sentenceRule(text: string, { lowerRest, locale }: Choices, skip = unchangedWordsEnd): WordRule {
  const isEnglish = /^(?:en|und)(?:-|$)/.test(locale ?? 'en');
  const ends = sentenceEnds(text, { trustCase: false, locale })[Symbol.iterator]();
  let sentenceEnd = -1;
  const line = new ProseLine(text);
  const isShouting = shoutedRuns(line);
  return (writer, start, end) => {
    const opensSentence = line.moveTo(start) || start >= sentenceEnd;
    while (start >= sentenceEnd) {
      const next = ends.next();
      sentenceEnd = next.done ? Infinity : next.value;
    }
    const needsCapital = opensSentence || (isEnglish && isPronoun(text, start, end));
    const wordCase = needsCapital ? 'capitalize' : 'lower';
    if (!lowerRest) {
      const stem = text.slice(start, stemEnd(text, start));
      writer.write(start, end, needsCapital && !keepsCapitals(stem, line) ? 'upperFirst' : 'keep');
    } else if (isShouting(start) && !isRomanNumeral(text, start, end)) {
      writer.write(start, end, wordCase);
    } else {
      writeKeepingCapitals(writer, line, start, end, isLetterName(line, start, end) ? 'capitalize' : wordCase);
    }
    const skipped = skip(text, end, Math.min(sentenceEnd, line.end));
    writer.write(end, skipped, 'keep');
    return skipped;
  };
}

/** A capital that stands alone, or nearly: `plan B`, `U.S.`, `C++`, `H2`, `O'Brien`. */
function isLetterName(line: ProseLine, start: number, end: number): boolean {
  const { text } = line;
  if (kindAt(text, start + 1) === LOWER) return false;
  const word = text.slice(start, end);
  if (!LETTER_NAME.test(word) || line.isShouted()) return false;
  return word !== 'A' || !/^[ -]$/.test(text.charAt(end));
}

/**
 * Asked about the start of each word in turn, tells whether that is in a run of words in capitals of which one is an
 * everyday word. `PLEASE READ` is shouted on any line, and `AWS SDK` is not.
 */
function shoutedRuns(line: ProseLine): (start: number) => boolean {
  let runEnd = -1;
  let isShouted = false;
  return (start) => {
    if (start < runEnd) return isShouted;
    if (kindAt(line.text, start) !== UPPER || kindAt(line.text, start + 1) === LOWER) return false;
    CAPITALS_IN_A_ROW.lastIndex = start;
    const run = CAPITALS_IN_A_ROW.exec(line.text)?.[0] ?? '';
    runEnd = start + run.length;
    const words = run.match(/[A-Z]{2,}/g) ?? [];
    return (isShouted =
      words.length > 1 && !line.isShouted() && words.some((word) => word !== 'IT' && isCommonWord(word)));
  };
}

/** The letter in `i.e.`, `a.i.` and `max_i` is not the pronoun. */
function isPronoun(text: string, start: number, end: number): boolean {
  if (kindAt(text, start + 1) & LETTER) return false;
  const isJoined = (at: number, beyond: number) => /[._/]/.test(text.charAt(at)) && kindAt(text, beyond) & LETTER;
  return PRONOUN.test(text.slice(start, end)) && !isJoined(start - 1, start - 2) && !isJoined(end, end + 1);
}
