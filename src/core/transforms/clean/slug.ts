import { defineTransform } from '../../run/transform';
import { joinAll } from '../../text/builder';
import { casingFor } from '../../text/casing';
import { countCharacters, skipCharacters } from '../../text/graphemes';
import { linesOf } from '../../text/lines';
import { UnitBuilder } from '../../text/unitBuilder';
import { spellSymbols } from './slugSymbols';
import { createWordWriter } from './slugWords';

const MAY_COMPOSE = /[\u0300-\uffff]/;

/** Makes a slug of a line's words, with `spare` characters left within the greatest length. */
type Fit = (words: string, spare: number) => string;

export const slug = defineTransform({
  id: 'slug',
  title: 'Slug',
  summary: 'Turns each line into a name that is safe in a URL.',
  details:
    'Apostrophes are dropped, and any other run of characters that are not letters or digits becomes one ' +
    'separator. `camelCase` is not split. A line that would vanish stays as it is.',
  keywords: [
    'slugify',
    'permalink',
    'url friendly',
    'url safe title',
    'title to url',
    'heading anchor',
    'seo',
    'blog title',
    'clean url',
    'parameterize',
  ],
  featured: true,
  options: {
    separator: { type: 'text', default: '-', description: 'What goes between words.' },
    maxLength: {
      type: 'integer',
      min: 1,
      description: 'The most characters in a slug; it is cut at the end of a word.',
    },
    case: {
      type: 'choice',
      choices: { lower: 'All in lower case', upper: 'All in capitals', keep: 'As written' },
      default: 'lower',
      description: 'The letter case of the slug.',
    },
    ascii: { type: 'boolean', default: true, description: 'Spell accented letters and other scripts in ASCII.' },
    symbols: { type: 'boolean', default: true, description: 'Spell out &, %, C#, C++ and amounts such as €5.' },
    unique: { type: 'boolean', description: 'Add -2, -3 and so on to a slug that has come before.' },
  },
  examples: [
    { input: 'Crème Brûlée Day', output: 'creme-brulee-day' },
    { input: "Nora's tea & cake, €5", options: { separator: '_' }, output: 'noras_tea_and_cake_5_euros' },
    { input: 'Notes\nNotes', options: { unique: true }, output: 'notes\nnotes-2' },
  ],
  prepare({ separator, maxLength, case: letterCase, ascii, symbols, unique }, { locale }) {
    const writeWords = createWordWriter({ ascii, letterCase, locale });
    const recase = letterCase === 'keep' ? (line: string) => line : casingFor(locale)[letterCase];
    const readable = (given: string) => {
      const line = symbols ? spellSymbols(given) : given;
      if (!ascii) return recase(line);
      return MAY_COMPOSE.test(line) ? line.normalize() : line;
    };
    const fit: Fit = (words, spare) =>
      maxLength === undefined ? words : joinFitting(words, separator, maxLength - spare);
    const slugOf = unique ? uniqueSlugs(separator, fit) : (words: string) => fit(words, 0);
    const words = new UnitBuilder();
    const writeSlug = (line: string, output: UnitBuilder) => {
      if (maxLength === undefined && !unique) return writeWords(line, separator, output);
      const hasWords = writeWords(line, maxLength === undefined ? separator : ' ', words);
      if (hasWords) output.add(slugOf(words.take()));
      return hasWords;
    };

    return (text) => {
      const output = new UnitBuilder();
      let lineBreak = '';
      for (const line of linesOf(text)) {
        output.add(lineBreak);
        if (!writeSlug(readable(line), output)) output.add(line);
        lineBreak = '\n';
      }
      return output.take();
    };
  },
});

/** Joins as many of the space-separated words as fit. Only a first word that is too long by itself is cut. */
function joinFitting(words: string, separator: string, limit: number): string {
  const separatorLength = countCharacters(separator);
  function* fitting(): Iterable<string> {
    for (let start = 0, room = limit; start < words.length;) {
      const space = words.indexOf(' ', start);
      const word = words.slice(start, space < 0 ? undefined : space);
      room -= countCharacters(word);
      if (room < 0) {
        if (start === 0) yield word.slice(0, skipCharacters(word, limit));
        return;
      }
      yield word;
      room -= separatorLength;
      start += word.length + 1;
    }
  }
  return joinAll(fitting(), separator);
}

/** Numbers a slug that has come before, leaving room for the number. */
function uniqueSlugs(separator: string, fit: Fit): (words: string) => string {
  const taken = new Set<string>();
  // For each number of digits and each stem, so that a million equal lines do not each count up from 2.
  const nextNumbers: Map<string, number>[] = [];
  return (words) => {
    let slug = fit(words, 0);
    for (let digits = 1; taken.has(slug); digits++) {
      const stem = fit(words, countCharacters(separator) + digits);
      const nextByStem = (nextNumbers[digits] ??= new Map<string, number>());
      let number = nextByStem.get(stem) ?? Math.max(2, 10 ** (digits - 1));
      while (number < 10 ** digits && taken.has(slug)) slug = `${stem && stem + separator}${number++}`;
      nextByStem.set(stem, number);
    }
    taken.add(slug);
    return slug;
  };
}
