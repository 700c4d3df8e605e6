import type { Entry, List } from './entry';
import { asOneEntry } from './plainEntries';

/**
 * The lists of a text that has headings, as TOML and INI do. The keys above the first heading are one list. Several
 * tables are another, each whole; of a lone table, or with `keepsHeadings`, the keys are the entries.
 */
export function inSections(text: string, list: List, heading: RegExp, keepsHeadings: boolean): List[] {
  const loose: Entry[] = [];
  const tables: { name: string; isRepeated: boolean; entries: Entry[] }[] = [];
  for (const entry of list) {
    const { cuts } = entry;
    const line = cuts && cuts.bodyEnd === cuts.tailEnd ? text.slice(cuts.bodyStart, cuts.bodyEnd).trim() : '';
    const name = heading.exec(line)?.[1];
    const table = tables.at(-1);
    // `[a.b]` is part of the `[[a]]` above it, and would be part of another if it were moved.
    const isOwn = table?.isRepeated && !keepsHeadings && name?.startsWith(`${table.name}.`);
    if (name === undefined || isOwn) (table?.entries ?? loose).push(entry);
    else tables.push({ name, isRepeated: line.startsWith('[['), entries: [entry] });
  }
  const holdsTables = tables.some(({ entries }) => entries.slice(1).some(({ key = '' }) => heading.test(key)));
  if (tables.length < 2 && holdsTables) return inSections(text, list, heading, true);
  if (tables.length < 2 || keepsHeadings) return [loose, ...tables.map(({ entries }) => entries.slice(1))];
  const whole = tables.flatMap(({ name, entries }) =>
    asOneEntry(entries).map(({ start, end, cuts }) => ({
      start,
      end,
      key: name,
      identity: text.slice(cuts?.head, end),
    })),
  );
  return [loose, whole];
}
