import { defineTransform } from '../../run/transform';
import { replaceSpans, type Span } from '../../text/matching';
import { mapLines } from '../../text/lines';
import { columnAfter } from '../../text/tabStops';
import { contentStart } from '../../text/whitespace';

const OPTIONS = {
  size: {
    type: 'integer',
    min: 1,
    max: 100,
    description: "Columns from one tab stop to the next; by default the editor's.",
  },
} as const;

export const tabsToSpaces = defineTransform({
  id: 'tabsToSpaces',
  title: 'Tabs to Spaces',
  summary: 'Replaces each tab with spaces up to the next tab stop.',
  details: 'Columns count by display width.',
  keywords: ['expand tabs', 'untabify', 'detab', 'replace tabs with spaces', 'indent with spaces', 'soft tabs'],
  options: OPTIONS,
  examples: [{ input: '\tab\tc', options: { size: 4 }, output: '    ab  c' }],
  idempotent: true,
  prepare({ size }, { tabSize }) {
    const stop = size ?? tabSize;
    return (text, site) => {
      let measured = 0;
      return replaceSpans(text, tabsOf(text), ({ start, end }) => {
        // What comes after a tab or a line break starts at a tab stop, so only that has to be measured.
        const since = (measured === 0 ? site.lineBefore() : '') + text.slice(measured, start);
        const part = since.slice(Math.max(since.lastIndexOf('\n'), since.lastIndexOf('\t')) + 1);
        measured = end;
        return ' '.repeat(stop - (columnAfter(part, 0, stop) % stop));
      });
    };
  },
});

export const spacesToTabs = defineTransform({
  id: 'spacesToTabs',
  title: 'Spaces to Tabs',
  summary: 'Writes the indentation of each line with tabs.',
  details: 'Spaces that do not reach a tab stop stay, and so do all spaces after the indentation.',
  keywords: ['unexpand', 'tabify', 'entab', 'replace spaces with tabs', 'indent with tabs', 'hard tabs'],
  options: OPTIONS,
  examples: [{ input: '      a    b', options: { size: 4 }, output: '\t  a    b' }],
  idempotent: true,
  prepare({ size }, { tabSize }) {
    const stop = size ?? tabSize;
    return (text, site) =>
      mapLines(text, (line, index) => {
        const indentation = line.slice(0, Math.min(line.search(/[^ \t]|$/), contentStart(line)));
        const before = index === 0 && indentation !== '' ? site.lineBefore() : '';
        if (!indentation.includes(' ') || /[^ \t]/.test(before)) return line;
        const from = columnAfter(before, 0, stop);
        const to = columnAfter(indentation, from, stop);
        const tabs = Math.floor(to / stop) - Math.floor(from / stop);
        return '\t'.repeat(tabs) + ' '.repeat(tabs > 0 ? to % stop : to - from) + line.slice(indentation.length);
      });
  },
});

function* tabsOf(text: string): Iterable<Span> {
  for (let start = text.indexOf('\t'); start >= 0; start = text.indexOf('\t', start + 1))
    yield { start, end: start + 1 };
}
