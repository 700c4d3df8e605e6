import { isListMarker } from '../prose/lines';

/** A word that would make its line a heading, a quote, a fence, a rule, a table, a container, maths or a definition. */
const OPENS_BLOCK =
  /^(?:(?:#{1,6}|[-=_*:|+]+|!!!|\?\?\?\+?|~)$|[>|]|:?-+:?\||```(?!.*`)|~~~|:::|\$\$|\\\[$|\\begin\{|\[[^\]]*\]:|\[!|\{%|\{\{[<%])/;
const INLINE_TAGS = 'a|abbr|b|cite|code|del|em|i|img|ins|kbd|mark|q|s|samp|small|span|strong|sub|sup|tt|u|var|br';
const OPENS_HTML = new RegExp(String.raw`^<(?:[!?]|\/?(?!(?:${INLINE_TAGS})\b)[a-z][a-z\d]*(?:[\s/>]|$))`, 'i');

export function canStartMarkdownLine(word: string): boolean {
  return !OPENS_BLOCK.test(word) && !OPENS_HTML.test(word) && !isListMarker(word);
}
