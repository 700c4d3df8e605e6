import { listsOf, rearrange, type List, type Order, type Wishes } from '../../formats/entries';
import type { Site } from '../../run/sites';
import type { Rewrite, StepContext } from '../../run/transform';
import { pastMark } from './wholeLines';

export const HEADER_OPTION = {
  type: 'boolean',
  auto: true,
  description: "Keep the first line on top. Left out, a Markdown or CSV table's header stays.",
} as const;

/** What the reference says of every transform that moves entries. */
export const ABOUT_ENTRIES = 'In code, Markdown and CSV it takes whole entries, as `sortLines` does.';

interface Ways {
  /** For plain lines, which need no entries to be made of them. */
  readonly lines: (text: string) => string;
  readonly entries: (list: List, text: string, site: Site) => Order;
}

/** Puts the lines of a text in a new order or, where the text has a structure, the entries of each of its lists. */
export function reorder(wishes: Wishes, { note }: StepContext, ways: Ways): Rewrite {
  return (whole, site) =>
    pastMark((text) => {
      const lists = listsOf(text, site.reading(), wishes, note);
      return lists ? rearrange(text, lists, (list) => ways.entries(list, text, site)) : ways.lines(text);
    })(whole);
}
