import { shownComments } from '../comments/byMarks';
import { inlinesOf } from '../markdown/inlines';
import { frontMatterEnd } from '../markdown/tree';
import type { ProseBlock } from './blocks';
import { htmlProse } from './readers/html';
import { markdownProse } from './readers/markdown';
import { paragraphsOf } from './readers/plain';

/** Something that only one format has. Its pattern is tried only if the text holds a mark, which is far quicker to find. */
type Sign = readonly [marks: readonly string[], pattern: RegExp];

const MARKDOWN: readonly Sign[] = [
  [['```', '~~~'], /^ {0,3}(?:```|~~~(?!~))/m],
  [['|'], /^(?:\|? ?(?::?-{3,}:?|:-+|-+:) ?\| ?:?-|\| ?:?-+:? ?\|)/m],
  [[']:'], /^\[[^[\]\n]+\]: \S+(?: ".*")?$/m],
  [['[!', ':::', '$$'], /^(?:> \[![A-Z]+\]|:::$|\$\$$)/m],
];
/** These count only where the text is not comments, which have them too. */
const LIKELY_MARKDOWN: readonly Sign[] = [
  [['# '], /^# [A-Z].*\n\n?[^#\n]/],
  [['##'], /^#{2,6} \S/m],
  [['!['], /^\[?!\[[^[\]\n]*\]\(/m],
  [['<br', '<!--'], /<br ?\/?>$|^<!--/m],
];
const INLINE_MARKUP: readonly Sign[] = [
  [['`'], /`[^`\n]+`(?!\w)/],
  [[']('], /\]\([^\s()]+\)/],
  [['="', "='", '</'], /<[a-z]+ [a-z-]+=["']|<\/[a-zA-Z]+\d?>/],
  [['&'], /&(?:[a-z]{2,8}|#x?[\da-f]{2,5});/i],
];
const HTML = /^\s*<(?:!doctype|\?xml|[a-z][a-z\d]*[\s>][^]*<\/[a-z])/i;
const OPENS_WITH_COMMENT = /^\s*(?:\/[/*]|"{3})/;

/** The prose of a text whose language is not known, by what it plainly shows. `undefined` if it shows nothing. */
export function shownProse(text: string): ProseBlock[] | undefined {
  const shows = (signs: readonly Sign[]) =>
    signs.some(([marks, pattern]) => marks.some((mark) => text.includes(mark)) && pattern.test(text));
  if (!OPENS_WITH_COMMENT.test(text) && (frontMatterEnd(text) > 0 || shows(MARKDOWN))) return markdownProse(text);
  if (HTML.test(text)) return htmlProse(text);
  const comments = shownComments(text);
  if (comments) return comments;
  if (shows(LIKELY_MARKDOWN)) return markdownProse(text);
  return shows(INLINE_MARKUP) ? paragraphsOf(text, (paragraph) => inlinesOf(paragraph, 'markdown')) : undefined;
}
