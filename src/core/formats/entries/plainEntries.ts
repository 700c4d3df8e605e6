// Entries that blank lines and indentation make, in any text.

import { isBlank, skipWhitespace } from '../../text/whitespace';
import type { Entry, List } from './entry';

const CLOSER = /^\s*(?:[)\]}]|<\/)/;
const BLANK_LINE = /\n[^\S\n]*\n/;

export function lineEntries(text: string, from = 0): Entry[] {
  const entries: Entry[] = [];
  for (let start = from; start <= text.length;) {
    const end = (text.indexOf('\n', start) + 1 || text.length + 1) - 1;
    entries.push({ start, end, key: text.slice(start, end) });
    start = end + 1;
  }
  return entries;
}

/** Joins each entry with the deeper-indented ones below it, any blank lines among those, and its closing bracket. */
export function inBlocks(text: string, list: List, takesClosers: boolean): List {
  const blocks: Entry[] = [];
  let parent = -1;
  let parentDepth = Infinity;
  for (const entry of list) {
    const line = text.slice(entry.start, entry.end);
    const depth = skipWhitespace(line);
    const block = blocks[parent];
    if (depth === line.length) {
      blocks.push(entry);
    } else if (block && (depth > parentDepth || (takesClosers && depth === parentDepth && CLOSER.test(line)))) {
      blocks.splice(parent, Infinity, { ...block, end: entry.end });
    } else {
      parent = blocks.push(entry) - 1;
      parentDepth = depth;
    }
  }
  return blocks;
}

/** Parts a list at its blank lines, which are then in no group. */
export function groupsOf(text: string, list: List): List[] {
  const groups: Entry[][] = [];
  let end: number | undefined;
  for (const entry of list) {
    if (isBlank(text.slice(entry.start, entry.end))) continue;
    if (end === undefined || BLANK_LINE.test(text.slice(end, entry.start))) groups.push([]);
    groups.at(-1)?.push(entry);
    end = entry.end;
  }
  return groups;
}

/** A group as one entry, which is sorted by its first. */
export function asOneEntry(group: List): Entry[] {
  const [first, last] = [group[0], group.at(-1)];
  if (!first || !last) return [];
  const cuts = first.cuts && last.cuts && { ...first.cuts, bodyEnd: last.cuts.bodyEnd, tailEnd: last.cuts.tailEnd };
  return [{ ...first, end: last.end, cuts }];
}
