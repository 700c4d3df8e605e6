import { joinAll } from '../../text/builder';
import type { Match } from '../../text/matching';
import { parseSubstitution } from '../../text/substitution';

export const FORMATS = {
  lines: 'One match a line',
  json: 'A JSON array with an object of groups for each match',
  groups: 'A JSON object with an array for each group',
} as const;

/** A match is kept as one string, which is far smaller and can be compared, until all are written. */
export interface Format {
  readonly keep: (match: Match) => string;
  readonly write: (kept: readonly string[]) => string;
}

type Groups = Record<string, string | null>;

export function formatFor(format: keyof typeof FORMATS, template: string | undefined): Format {
  const fill = template ? parseSubstitution(template) : undefined;
  switch (format) {
    case 'lines':
      return {
        keep: fill ?? (({ groups, text }) => (groups.length === 1 ? (groups[0] ?? text) : text)),
        write: (kept) => joinAll(kept, '\n'),
      };
    case 'json':
      return {
        keep: (match) => JSON.stringify(fill?.(match) ?? groupsOf(match) ?? match.text, undefined, 2),
        write: (kept) => `[\n  ${joinAll(kept, ',\n').replaceAll('\n', '\n  ')}\n]`,
      };
    case 'groups':
      return {
        keep: (match) => JSON.stringify((fill ? undefined : groupsOf(match)) ?? { match: fill?.(match) ?? match.text }),
        write: (kept) => JSON.stringify(byGroup(kept), undefined, 2),
      };
  }
}

/** The named groups or, if there are none, the numbered ones. A group that took no part is `null`. */
function groupsOf({ named, groups }: Match): Groups | undefined {
  const entries = named ? Object.entries(named) : groups.map((text, index) => [String(index + 1), text] as const);
  return entries.length > 0 ? Object.fromEntries(entries.map(([name, text]) => [name, text ?? null])) : undefined;
}

function byGroup(kept: readonly string[]): Record<string, (string | null)[]> {
  const lists = new Map<string, (string | null)[]>();
  for (const json of kept) {
    for (const [name, text] of Object.entries(JSON.parse(json) as Groups)) {
      const list = lists.get(name) ?? [];
      lists.set(name, list);
      list.push(text);
    }
  }
  return Object.fromEntries(lists);
}
