import { defineTransform } from '../../run/transform';
import { casingFor } from '../../text/casing';
import { characterEnd } from '../../text/graphemes';
import { countLineBreaks, withoutFinalBreak } from '../../text/lineEndings';
import { toUtf8 } from '../../text/utf8';
import { isWhitespace } from '../../text/whitespace';
import { count, groupDigits } from '../../text/wording';
import { findWords } from '../../text/words';
import { excerpt } from './wording';

const LISTED_WORDS = 10;

export const statistics = defineTransform({
  id: 'statistics',
  title: 'Show Statistics',
  summary: 'Counts characters, bytes, words and lines, and lists the most frequent words.',
  details: 'A character is what a reader sees, and a line break is one. Words are counted without regard to case.',
  keywords: [
    'count words',
    'count characters',
    'count lines',
    'word frequency',
    'frequent words',
    'length',
    'size in bytes',
    'stats',
    'wc',
    'number of lines',
    'line count',
    'character count',
    'how long',
    'strlen',
    'most used words',
    'text statistics',
    'count the lines',
  ],
  examples: [
    {
      input: 'Tea, café, tea',
      output: `Characters: 14
Code points: 14
UTF-8 bytes: 15
Words: 3
Whitespace: 2
Lines: 1

Most frequent words:
  2  "tea"
  1  "café"`,
    },
  ],
  sees: 'finalBreak',
  report: true,
  prepare(_options, { locale }) {
    const { lower } = casingFor(locale);
    return (text) => {
      const { characters, whitespace } = tallyCharacters(text);
      const { words, frequencies } = tallyWords(text, lower);
      const bytes = toUtf8(text);
      const breaks = countLineBreaks(text);
      const withCrlf = breaks > 0 ? ` (${groupDigits(bytes.length + breaks)} with CRLF line ends)` : '';
      return [
        `Characters: ${groupDigits(characters)}`,
        `Code points: ${groupDigits(bytes.reduce((leads, byte) => leads + Number(byte >> 6 !== 0b10), 0))}`,
        `UTF-8 bytes: ${groupDigits(bytes.length)}${withCrlf}`,
        `Words: ${groupDigits(words)}`,
        `Whitespace: ${groupDigits(whitespace)}`,
        `Lines: ${groupDigits(text === '' ? 0 : countLineBreaks(withoutFinalBreak(text)) + 1)}`,
        ...listFrequentWords(frequencies),
      ].join('\n');
    };
  },
});

function tallyCharacters(text: string): { characters: number; whitespace: number } {
  let characters = 0;
  let whitespace = 0;
  for (let start = 0; start < text.length; characters++) {
    const end = characterEnd(text, start);
    if (end === start + 1 && isWhitespace(text.charCodeAt(start))) whitespace++;
    start = end;
  }
  return { characters, whitespace };
}

function tallyWords(text: string, lower: (word: string) => string) {
  const frequencies = new Map<string, number>();
  let words = 0;
  for (const { start, end } of findWords(text)) {
    const word = lower(text.slice(start, end)).normalize();
    frequencies.set(word, (frequencies.get(word) ?? 0) + 1);
    words++;
  }
  return { words, frequencies };
}

/** Among words that are as frequent, the one that came first is listed first. */
function listFrequentWords(frequencies: ReadonlyMap<string, number>): string[] {
  let top: (readonly [word: string, times: number])[] = [];
  for (const entry of frequencies) {
    if (entry[1] <= (top[LISTED_WORDS - 1]?.[1] ?? 0)) continue;
    top = [...top, entry].sort((a, b) => b[1] - a[1]).slice(0, LISTED_WORDS);
  }
  if (!top[0]) return [];
  const width = groupDigits(top[0][1]).length;
  const left = frequencies.size - top.length;
  return [
    '',
    'Most frequent words:',
    ...top.map(([word, times]) => `  ${groupDigits(times).padStart(width)}  ${excerpt(word)}`),
    ...(left > 0 ? [`  … and ${count(left, 'other word')}`] : []),
  ];
}
