import { encodeHtmlText } from '../../formats/html/html';
import { defineTransform } from '../../run/transform';
import { perLine } from '../../text/lines';
import { replaceEach } from '../../text/replaceEach';
import { trim, trimEnd } from '../../text/whitespace';

const DEEPEST_HEADING = 6;
const QUOTE_RUN = /''+/g;

type Style = 'em' | 'strong';
const MARKS = { em: "''", strong: "'''" };

export const wikiToHtml = defineTransform({
  id: 'wikiToHtml',
  title: 'Convert Wiki Markup to HTML',
  summary: 'Turns MediaWiki bold, italic and headings into HTML.',
  details: 'Other text has `& < >` encoded. A mark without its partner on the same line stays as text.',
  keywords: ['mediawiki', 'wikipedia', 'wikitext'],
  examples: [
    {
      input: "== Menu ==\n'''Fish''' & ''chips''",
      output: '<h2>Menu</h2>\n<strong>Fish</strong> &amp; <em>chips</em>',
    },
  ],
  prepare: () => perLine(convertLine),
});

function convertLine(line: string): string {
  const marked = trimEnd(line);
  let level = 0;
  while (level < DEEPEST_HEADING && marked[level] === '=' && marked.at(-1 - level) === '=') level++;
  if (level === 0 || !/[^=]/.test(marked)) return convertStyles(line);
  return `<h${level}>${convertStyles(trim(marked.slice(level, -level)))}</h${level}>`;
}

/** Each mark switches its style on or off. Where styles overlap, the inner one is closed and opened again. */
function convertStyles(line: string): string {
  const text = encodeHtmlText(line);
  if (!text.includes(MARKS.em)) return text;
  const marksLeft = { em: 0, strong: 0 };
  QUOTE_RUN.lastIndex = 0;
  for (const [run] of text.matchAll(QUOTE_RUN)) for (const style of stylesOf(run)) marksLeft[style]++;

  let open: Style[] = [];
  return replaceEach(text, QUOTE_RUN, ({ 0: run, index }) => {
    const styles = stylesOf(run).filter((style) => --marksLeft[style] > 0 || open.includes(style));
    const starting = styles.filter((style) => !open.includes(style));
    if (starting.length === 2 && stylesOf(nextRun(text, index + run.length)).join() === 'strong') starting.reverse();
    const before = open;
    open = [...open.filter((style) => !styles.includes(style)), ...starting];
    const markLength = styles.reduce((length, style) => length + MARKS[style].length, 0);
    return run.slice(markLength) + tagsBetween(before, open);
  });
}

/** Four quotes are an apostrophe and a bold mark, and any beyond five are apostrophes too. */
function stylesOf(run: string): Style[] {
  if (run.length === 2) return ['em'];
  return run.length < 5 ? ['strong'] : ['strong', 'em'];
}

function nextRun(text: string, from: number): string {
  QUOTE_RUN.lastIndex = from;
  return QUOTE_RUN.exec(text)?.[0] ?? '';
}

function tagsBetween(before: readonly Style[], after: readonly Style[]): string {
  let shared = 0;
  while (shared < before.length && before[shared] === after[shared]) shared++;
  const closing = before.slice(shared).map((style) => `</${style}>`);
  const opening = after.slice(shared).map((style) => `<${style}>`);
  return [...closing.reverse(), ...opening].join('');
}
