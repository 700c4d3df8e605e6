import { checkOutputLength } from '../../limits';
import { joinAll, TextBuilder } from '../../text/builder';
import type { Casing } from '../../text/casing';
import type { Match } from '../../text/matching';
import { parseSubstitution } from '../../text/substitution';

export const FORMATS = {
  lines: 'One match a line',
  json: 'A JSON array with an object of groups for each match',
  groups: 'A JSON object with an array for each group',
} as const;

/** Each match is first made one string, so that equal ones can be told. */
export interface Format {
  readonly keep: (match: Match) => string;
  readonly write: (kept: Iterable<string>) => string;
}

type Groups = Record<string, string | null>;

export function formatFor(format: keyof typeof FORMATS, template: string | undefined, casing: Casing): Format {
  const fill = template ? parseSubstitution(template, casing) : undefined;
  switch (format) {
    case 'lines':
      return {
        keep: fill ?? (({ groups, text }) => (groups.length === 1 ? (groups[0] ?? text) : text)),
        write: (kept) => joinAll(kept, '\n'),
      };
    case 'json':
      return {
        keep: (match) =>
          JSON.stringify(fill?.(match) ?? groupsOf(match) ?? match.text, undefined, 2).replaceAll('\n', '\n  '),
        write: (kept) => `[\n  ${joinAll(kept, ',\n  ')}\n]`,
      };
    case 'groups':
      return {
        keep: (match) => JSON.stringify((fill ? undefined : groupsOf(match)) ?? { match: fill?.(match) ?? match.text }),
        write: writeByGroup,
      };
  }
}

/** The named groups or, if there are none, the numbered ones. A group that took no part is `null`. */
function groupsOf({ named, groups }: Match): Groups | undefined {
  const entries = named ? Object.entries(named) : groups.map((text, index) => [String(index + 1), text] as const);
  return entries.length > 0 ? Object.fromEntries(entries.map(([name, text]) => [name, text ?? null])) : undefined;
}

/** Lays the object out as `JSON.stringify` would, without holding an array of every value. */
function writeByGroup(kept: Iterable<string>): string {
  const lists = new Map<string, TextBuilder>();
  let length = 0;
  for (const json of kept) {
    checkOutputLength((length += json.length));
    for (const [name, text] of Object.entries(JSON.parse(json) as Groups)) {
      const list = lists.get(name)?.add(',\n    ') ?? new TextBuilder();
      lists.set(name, list.add(JSON.stringify(text)));
    }
  }
  const members = Array.from(lists, ([name, list]) => `  ${JSON.stringify(name)}: [\n    ${list.toString()}\n  ]`);
  return `{\n${joinAll(members, ',\n')}\n}`;
}
