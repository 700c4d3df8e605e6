import { defineTransform } from '../../run/transform';
import { casingFor } from '../../text/casing';
import { kindAt, LETTER } from '../../text/kinds';
import { sentenceEnds } from '../../text/sentences';
import { recaseProse } from './recaseProse';

const PRONOUN = /^i(?:['’](?:m|d|ll|ve))?$/i;

export const sentenceCase = defineTransform({
  id: 'sentenceCase',
  title: 'Sentence Case',
  summary: 'Opens each line and sentence with a capital, and lowers the rest.',
  details:
    'A common abbreviation ends no sentence. URLs and e-mail addresses stay as they are. ' +
    'The word "I" gets its capital unless the locale names a language other than English.',
  keywords: ['capitalize', 'capitalise', 'prose', 'shouting', 'caps lock'],
  options: { lowerRest: { type: 'boolean', default: true, description: 'Write all other letters small.' } },
  examples: [
    { input: 'IT WORKS. MAY I GO?', output: 'It works. May I go?' },
    { input: 'ask Ann. she knows', options: { lowerRest: false }, output: 'Ask Ann. She knows' },
  ],
  prepare({ lowerRest }, { locale }) {
    const casing = casingFor(locale);
    const isEnglish = /^(?:en|und)(?:-|$)/.test(locale ?? 'en');
    const [opening, other] = lowerRest ? (['capitalize', 'lower'] as const) : (['upperFirst', 'keep'] as const);
    return (text) => {
      const opensSentence = sentenceOpenings(text);
      return recaseProse(text, casing, {
        address: opensSentence,
        word(writer, start, end) {
          const needsCapital = opensSentence(start) || (isEnglish && isPronoun(text, start, end));
          writer.write(start, end, needsCapital ? opening : other);
          return end;
        },
      });
    };
  },
});

/** Asked about the start of each word in turn, tells whether that is the first of a line or a sentence. */
function sentenceOpenings(text: string): (start: number) => boolean {
  const ends = sentenceEnds(text, { trustCase: false })[Symbol.iterator]();
  let sentenceEnd = -1;
  let lineEnd = -1;
  return (start) => {
    const opens = start >= sentenceEnd || start > lineEnd;
    while (start >= sentenceEnd) {
      const next = ends.next();
      sentenceEnd = next.done ? Infinity : next.value;
    }
    if (start > lineEnd) {
      const found = text.indexOf('\n', start);
      lineEnd = found < 0 ? Infinity : found;
    }
    return opens;
  };
}

/** The letter in `i.e.`, `a.i.` and `max_i` is not the pronoun. */
function isPronoun(text: string, start: number, end: number): boolean {
  const isJoined = (at: number, beyond: number) => /[._/]/.test(text.charAt(at)) && kindAt(text, beyond) & LETTER;
  return PRONOUN.test(text.slice(start, end)) && !isJoined(start - 1, start - 2) && !isJoined(end, end + 1);
}
