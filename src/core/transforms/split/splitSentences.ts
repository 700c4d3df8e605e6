import { paragraphsToWrap, proseOf, readingInLine, type ProseBlock } from '../../formats/prose';
import { paragraphsOf } from '../../formats/prose/readers/plain';
import { LITERAL } from '../../formats/reading';
import { literalParagraphs } from '../../formats/prose/readers/literal';
import { counterOf, sentencesOf } from '../../formats/prose/sentences';
import { defineTransform } from '../../run/transform';
import { joinAll, TextBuilder } from '../../text/builder';
import { isBlank } from '../../text/whitespace';

const LETTERED = /^\(?(?:[a-z]|[ivx]{2,5})[.)]$/;
const NUMBERED = /^\(?\d{1,3}(?:\.\)|[.)])$/;

export const splitSentences = defineTransform({
  id: 'splitSentences',
  title: 'Split into Sentences',
  summary: 'Puts each sentence on its own line.',
  details:
    'Wrapped lines are joined first. Headings, tables, code and blank lines stay, and the sentences of a list item, a ' +
    'quotation or a comment stay inside it. An abbreviation, a title or an ellipsis ends no sentence; with the locale ' +
    '`de`, nor does an ordinal.',
  keywords: [
    'one sentence per line',
    'paragraph to sentences',
    'newline after period',
    'semantic line breaks',
    'sentence tokenizer',
    'each sentence on new line',
    'ventilate',
  ],
  examples: [
    { input: 'Dr. Ames came\nlate. Why?', output: 'Dr. Ames came late.\nWhy?' },
    { input: '# Tea\n\n- Boil. Pour.', options: { syntax: 'markdown' }, output: '# Tea\n\n- Boil.\n  Pour.' },
  ],
  prepare:
    (_options, { locale }) =>
    (text, site) => {
      const reading = readingInLine(site);
      if (reading.language === LITERAL && !reading.inside && !isBlank(text)) {
        return joinAll(
          literalParagraphs(text).map((block) => split(text, block, true, locale)),
          '\n',
        );
      }
      const prose = (reading.inside ? paragraphsToWrap : proseOf)(text, reading);
      const result = new TextBuilder();
      let copied = 0;
      for (const block of prose ?? paragraphsOf(text)) {
        if (block.prefix === undefined) continue;
        result.add(text.slice(copied, block.start)).add(split(text, block, !prose, locale));
        copied = block.end;
      }
      return result.add(text.slice(copied)).toString();
    },
});

/** A sentence that would turn its line into a list item or a heading stays beside the one before. */
function split(text: string, block: ProseBlock, isPlain: boolean, locale: string | undefined): string {
  const { prefix = '', canStartLine } = block;
  // The next item of a list that was written on one line stands under the first one's marker.
  const counter = counterOf(text, block);
  const outerPrefix = prefix.slice(0, Math.max(0, prefix.length - counter.length));
  const result = new TextBuilder();
  for (const { text: sentence, opening, gap } of sentencesOf(text, block, locale)) {
    const isItem = LETTERED.test(opening) || (isPlain && NUMBERED.test(opening));
    const isInitial = /^[A-Z]\.$/.test(opening);
    if (result.length > 0)
      result.add(isItem ? `\n${outerPrefix}` : isInitial || canStartLine(opening) ? `\n${prefix}` : gap);
    result.add(sentence);
  }
  return result.toString();
}
