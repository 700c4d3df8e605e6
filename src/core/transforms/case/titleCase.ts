import { defineTransform } from '../../run/transform';
import { casingFor, type Casing } from '../../text/casing';
import { characterEnd } from '../../text/graphemes';
import { ALPHANUMERIC, findKind, kindAt, LOWER, UPPER } from '../../text/kinds';
import { sentenceEnds } from '../../text/sentences';
import type { CaseWriter } from './caseWriter';
import { capitalizePlainWords } from './plainWords';
import { recaseProse, stemEnd, type ProseRules } from './recaseProse';
import { SMALL_WORDS } from './smallWords';
import { createSpeller, type Speller } from './spellings';

/** `3D` and `4K`, but not `1990S`. */
const NUMBER_WITH_CAPITAL = /^\d+[A-RT-Z]$/;

export const titleCase = defineTransform({
  id: 'titleCase',
  title: 'Title Case',
  summary: 'Gives each word a capital, as in a heading.',
  details:
    'On a line that has lower-case letters, words in capitals stay. URLs and e-mail addresses always do. ' +
    'Small words are lower unless they come first or last, after a colon or at the start of a sentence.',
  keywords: ['headline', 'heading', 'capitalize words', 'capitalise', 'proper', 'ap', 'chicago'],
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
  examples: [
    { input: "a pilot's guide to NASA", output: "A Pilot's Guide To NASA" },
    {
      input: 'the rise of the iphone',
      options: { style: 'chicago', spellings: ['iPhone'] },
      output: 'The Rise of the iPhone',
    },
  ],
  prepare({ style, smallWords, spellings }, { locale }) {
    const casing = casingFor(locale);
    const title: TitleStyle = {
      casing,
      smallWords: new Set((smallWords ?? SMALL_WORDS[style].match(/\w+/g))?.map(casing.fold)),
      speller: spellings && createSpeller(spellings, casing),
    };
    return (text) => recaseProse(text, casing, new TitleRules(text, title));
  },
});

interface TitleStyle {
  readonly casing: Casing;
  readonly smallWords: ReadonlySet<string>;
  readonly speller: Speller | undefined;
}

class TitleRules implements ProseRules {
  private lineEnd = -1;
  private lineHasLowerCase = false;
  /** Where the word or dotted abbreviation before starts, if there is one on the line. */
  private previous = -1;

  constructor(
    private readonly text: string,
    private readonly style: TitleStyle,
  ) {}

  address(start: number): void {
    if (start > this.lineEnd) this.enterLine(start);
    this.previous = start;
  }

  word(writer: CaseWriter, start: number, end: number, limit: number): number {
    if (start > this.lineEnd) this.enterLine(start);
    const spelling = this.style.speller?.(this.text, start);
    let written = start;
    if (spelling !== undefined) {
      writer.output.add(spelling);
      written += spelling.length;
    } else if (kindAt(this.text, start) !== LOWER) {
      written = this.capitalsEnd(start, end);
      writer.write(start, written, 'keep');
    }
    if (written < end) writer.write(written, end, written > start || this.isSmall(start, end) ? 'lower' : 'capitalize');
    if (this.previous < 0 || this.text[start - 1] !== '.') this.previous = start;
    const { speller, smallWords, casing } = this.style;
    const isPlain = !speller && smallWords.size === 0 && casing.isNeutral;
    return isPlain ? capitalizePlainWords(writer, end, limit) : Math.max(written, end);
  }

  private enterLine(start: number): void {
    const found = this.text.indexOf('\n', start);
    this.lineEnd = found < 0 ? this.text.length : found;
    const lineStart = this.text.lastIndexOf('\n', start) + 1;
    this.lineHasLowerCase = findKind(this.text, lineStart, LOWER, this.lineEnd) < this.lineEnd;
    this.previous = -1;
  }

  /** How far a word's own capitals stay: all through `NASA`, up to the ending of `NASA's`, or not at all. */
  private capitalsEnd(start: number, end: number): number {
    const lower = findKind(this.text, start, LOWER, end);
    const capitalsEnd = lower === end ? end : stemEnd(this.text, start);
    if (lower < capitalsEnd) return start;
    const capitals = this.text.slice(start, capitalsEnd);
    const stays = (this.lineHasLowerCase && hasTwoCapitals(capitals)) || NUMBER_WITH_CAPITAL.test(capitals);
    return stays ? capitalsEnd : start;
  }

  private isSmall(start: number, end: number): boolean {
    const { text, previous } = this;
    const { smallWords, casing } = this.style;
    if (smallWords.size === 0 || previous < 0 || !smallWords.has(casing.fold(text.slice(start, end)))) return false;
    const isLast = findKind(text, end, ALPHANUMERIC, this.lineEnd) === this.lineEnd;
    // The letter in `U.S.A.`, `Q&A` and `John A. Smith` is no article.
    const isInitial = /^[.&]|^.a\./is.test(text.slice(start - 1, end + 1));
    return !isLast && !isInitial && !opensPhrase(text.slice(previous, start + 1));
  }
}

function hasTwoCapitals(word: string): boolean {
  const first = findKind(word, 0, UPPER);
  return first < word.length && findKind(word, characterEnd(word, first), UPPER) < word.length;
}

/** Given the text from the word before up to a word's first letter, whether that word follows a colon or a stop. */
function opensPhrase(lead: string): boolean {
  if (/:(?!\/\/)/.test(lead)) return true;
  if (!/[.!?]/.test(lead)) return false;
  const [end] = sentenceEnds(lead, { trustCase: false });
  return end !== undefined;
}
