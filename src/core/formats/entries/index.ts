import type { Span } from '../../text/matching';
import { isBlank, skipWhitespace } from '../../text/whitespace';
import { quote } from '../../text/wording';
import { frontMatterEnd } from '../markdown/tree';
import { LITERAL, readingAs, type Reading } from '../reading';
import { isMarkdownTable } from '../tables/markdown';
import { isTableLanguage, tablesOnPage } from '../tables/table';
import { codeLists } from './codeEntries';
import type { List } from './entry';
import { markdownLists } from './markdownEntries';
import { pinsIn, splitAt } from './pins';
import { asOneEntry, groupsOf, inBlocks, lineEntries } from './plainEntries';
import { rowEntries, withFields, type TableWishes } from './tableEntries';

export { rearrange, type Entry, type List, type Order } from './entry';
export { itemsByLine } from './items';
export { nameOf } from './names';

/** What a user has said about a text's entries. */
export interface Wishes extends TableWishes {
  /** Deeper-indented lines belong to the one above, in plain text too. */
  readonly blocks?: boolean;
  /** Blank lines part groups, which are each a list or each an entry. */
  readonly groups?: 'within' | 'whole' | undefined;
  /** Entries are only removed, so those that must not move are entries like the rest. */
  readonly keepsOrder?: boolean;
}

type Note = (message: string) => void;

/** The lists of a text, in order; `undefined` if it is one list of plain lines, which callers have faster ways with. */
export function listsOf(text: string, reading: Reading, wishes: Wishes, note: Note): List[] | undefined {
  const { groups } = wishes;
  const lists = structuredLists(text, reading, wishes, note) ?? plainLists(text, reading, wishes, note);
  const grouped = groups && lists?.map((list) => groupsOf(text, list));
  const found = !grouped ? lists : groups === 'within' ? grouped.flat() : grouped.map((all) => all.flatMap(asOneEntry));
  return found?.filter((list) => list.length > 1);
}

function structuredLists(text: string, reading: Reading, wishes: Wishes, note: Note): List[] | undefined {
  const { language } = reading;
  if (!text.includes('\n')) return undefined;
  if (language === 'markdown' || (language === undefined && isMarkdownTable(text))) {
    return pageLists(text, reading, wishes, note);
  }
  const code = language === undefined && isPlainlyJson(text) ? readingAs('json') : reading;
  const lists = codeLists(text, code, wishes.groups === 'within');
  if (lists?.every((list) => list.length < 2)) {
    note('The code has no two entries side by side. To take its lines one by one, set "syntax" to plaintext.');
  }
  return lists
    ?.flatMap((list) => {
      const pins = wishes.keepsOrder ? [] : pinsIn(text, list, language);
      const [shown] = pins[0]?.key?.split('\n', 1) ?? [];
      if (shown) note(`Left ${quote(shown)} in its place, as it would mean something else in another.`);
      return splitAt(pins, list);
    })
    .map((list) => withFields(wishes.header ? withoutHeader(text, list) : list, wishes, note));
}

/** The tables and lists of Markdown. The rest of a page stays, unless it has none of them. */
function pageLists(text: string, reading: Reading, wishes: Wishes, note: Note): List[] | undefined {
  const spans = tablesOnPage(text, { language: 'markdown' });
  const tables = spans.map(({ start, end }) =>
    rowEntries(text.slice(start, end), wishes, { language: 'markdown', mayHaveHeader: true, note }).map((row) => ({
      ...row,
      start: start + row.start,
      end: start + row.end,
    })),
  );
  const items = wishes.field === undefined ? markdownLists(text, reading).filter((list) => list.length > 1) : [];
  const lists = [...tables, ...items.map((list) => (wishes.header ? withoutHeader(text, list) : list))]
    .filter((list) => list.length > 0)
    .sort((a, b) => spanOf(a).start - spanOf(b).start);
  if (spans.length + items.length === 0) return undefined;
  // A table inside a list item moves with the item.
  let end = 0;
  return lists.filter((list) => spanOf(list).start >= end && (end = spanOf(list).end) > 0);
}

function plainLists(text: string, { language, before }: Reading, wishes: Wishes, note: Note): List[] | undefined {
  const { field, header, blocks, groups } = wishes;
  const isTable = isTableLanguage(language);
  const hasPages = language === 'markdown' || language === undefined;
  const top = hasPages && before === '' ? frontMatterEnd(text) : 0;
  let list: List;
  if (isTable || field !== undefined) {
    list = rowEntries(text, wishes, { language, mayHaveHeader: isTable && isBlank(before), note });
  } else if (header || blocks || groups || top > 0) {
    list = lineEntries(text, top && top + 1);
    if (header) list = withoutHeader(text, list);
  } else {
    return undefined;
  }
  return [blocks ? inBlocks(text, list, language !== LITERAL) : list];
}

/** Leaves out the entries down to the text's first line that is not blank. */
function withoutHeader(text: string, list: List): List {
  const first = skipWhitespace(text);
  return list.filter(({ start, cuts }) => (cuts?.head ?? start) > first);
}

function spanOf(list: List): Span {
  return { start: list[0]?.start ?? 0, end: list.at(-1)?.end ?? 0 };
}

/** Whether a text is a laid-out JSON document, or some members of an object. */
function isPlainlyJson(text: string): boolean {
  const isMembers = /^\s*"[^"\n]*"\s*:/.test(text);
  if (!isMembers && !/^\s*[{[][ \t]*\n/.test(text)) return false;
  const bare = text.trimEnd().replace(/,$/, '');
  try {
    JSON.parse(isMembers ? `{${bare}}` : bare);
    return true;
  } catch {
    return false;
  }
}
