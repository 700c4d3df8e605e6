import { defineTransform } from '../../run/transform';
import { characterEnd } from '../../text/graphemes';
import { byteName, toUtf8 } from '../../text/utf8';
import { count, groupDigits } from '../../text/wording';
import { findSuspects, INVISIBLE, MIXED_SCRIPT, ODD_SPACE } from './suspects';
import { categoryOf, scriptOf } from './unicodeProperties';
import { characterName, listCodePoints, placeFinder, placeName } from './wording';

const LISTED = 1000;
const LISTED_FLAGGED = 1000;

const FLAG_NAMES = [
  [INVISIBLE, 'invisible'],
  [ODD_SPACE, 'invisible: unusual whitespace'],
  [MIXED_SCRIPT, 'mixed script'],
] as const;

export const describeCharacters = defineTransform({
  id: 'describeCharacters',
  title: 'Describe Characters',
  summary: 'Lists what each character is, and flags invisible and mixed-script ones.',
  details:
    'Gives the code points, category, script, case and UTF-8 bytes. A letter is mixed-script when most of its word ' +
    'is in another alphabet. Past the first 1,000 characters, only flagged ones are listed.',
  keywords: [
    'identify character',
    'show unicode',
    'code points',
    'character names',
    'character info',
    'find invisible characters',
    'show invisible characters',
    'find non-ascii',
    'homoglyphs',
    'look-alike',
    'what character',
    'which character',
    'unicode value',
    'ascii code',
    'char code',
    'ord',
    'reveal',
  ],
  examples: [
    {
      input: 'é\u200b',
      output: `2 characters, 1 flagged

Line 1, column 1: "é" (U+00E9), lowercase letter, Latin script, lower case, UTF-8 C3 A9
Line 1, column 2: "\u200b" (U+200B), format, Common script, no case, UTF-8 E2 80 8B  ⚠ invisible`,
    },
  ],
  report: true,
  prepare:
    () =>
    (text, { origin }) => {
      const suspects = findSuspects(text);
      const placeOf = placeFinder(text, origin);
      const rows: string[] = [];
      let characters = 0;
      let flagged = 0;
      for (let start = 0; start < text.length; characters++) {
        const end = characterEnd(text, start);
        let flags = 0;
        for (let at = start; at < end; at++) flags |= suspects[at] ?? 0;
        if (flags) flagged++;
        if (characters < LISTED || (flags && flagged <= LISTED_FLAGGED)) {
          rows.push(`${placeName(placeOf(start))}: ${describe(text.slice(start, end))}${describeFlags(flags)}`);
        }
        start = end;
      }

      const heading = [`${count(characters, 'character')}, ${flagged > 0 ? groupDigits(flagged) : 'none'} flagged`];
      if (rows.length < characters) {
        const which =
          flagged > LISTED_FLAGGED ? `the first ${groupDigits(LISTED_FLAGGED)} flagged ones` : 'flagged ones';
        const left = count(characters - rows.length, 'character');
        heading.push(`Past the first ${groupDigits(LISTED)}, only ${which} are listed, which leaves out ${left}.`);
      }
      return [...heading, ...(rows.length > 0 ? [''] : []), ...rows].join('\n');
    },
});

function describe(character: string): string {
  const [base = ''] = character;
  const bytesOf = (codePoint: string) =>
    codePoint.isWellFormed() ? Array.from(toUtf8(codePoint), byteName).join(' ') : 'none';
  return [
    characterName(character),
    listCodePoints(character, categoryOf, ' + '),
    `${scriptOf(base)} script`,
    caseOf(base),
    `UTF-8 ${listCodePoints(character, bytesOf)}`,
  ].join(', ');
}

function caseOf(codePoint: string): string {
  if (/\p{Lowercase}/u.test(codePoint)) return 'lower case';
  if (/\p{Uppercase}/u.test(codePoint)) return 'upper case';
  return /\p{Lt}/u.test(codePoint) ? 'title case' : 'no case';
}

function describeFlags(flags: number): string {
  return FLAG_NAMES.map(([flag, name]) => (flags & flag ? `  ⚠ ${name}` : '')).join('');
}
