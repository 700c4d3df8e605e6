import { defineTransform } from '../../run/transform';
import { joinAll, TextBuilder } from '../../text/builder';
import { linesOf } from '../../text/lines';
import { sentenceEnds } from '../../text/sentences';
import { isBlank, trim } from '../../text/whitespace';

/** Chinese and Japanese put no space where a line was wrapped. */
const UNSPACED = /[\u3001-\u30ff\u3400-\u9fff\uff01-\uff65]{2}/;
/** The number of a list item is no sentence. */
const ITEM_NUMBER = /^\d{1,3}\.$/;

export const splitSentences = defineTransform({
  id: 'splitSentences',
  title: 'Split into Sentences',
  summary: 'Puts each sentence on its own line.',
  details: 'Wrapped lines are joined first. A blank line ends a sentence; a common abbreviation does not.',
  keywords: ['one sentence per line', 'semantic line breaks', 'prose', 'unwrap'],
  examples: [{ input: 'Dr. Ames came\nlate. Why?', output: 'Dr. Ames came late.\nWhy?' }],
  prepare: () => (text) => (isBlank(text) ? text : joinAll(sentencesOf(text), '\n')),
});

function* sentencesOf(text: string): Iterable<string> {
  for (const paragraph of paragraphsOf(text)) {
    let start = 0;
    for (const end of sentenceEnds(paragraph)) {
      const sentence = trim(paragraph.slice(start, end));
      if (ITEM_NUMBER.test(sentence)) continue;
      yield sentence;
      start = end;
    }
    if (start < paragraph.length) yield trim(paragraph.slice(start));
  }
}

/** Each run of lines that are not blank, as one line. */
function* paragraphsOf(text: string): Iterable<string> {
  let paragraph = new TextBuilder();
  let previous = '';
  for (const written of linesOf(text)) {
    const line = trim(written);
    if (line !== '') {
      const needsSpace = previous !== '' && !UNSPACED.test(previous.slice(-1) + line.charAt(0));
      paragraph.add(needsSpace ? ' ' : '').add(line);
    } else if (previous !== '') {
      yield paragraph.toString();
      paragraph = new TextBuilder();
    }
    previous = line;
  }
  if (previous !== '') yield paragraph.toString();
}
