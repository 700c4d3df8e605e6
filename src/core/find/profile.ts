import { termsOf, wordsOf, type Role, type Term } from './terms';

/** Anything that the menu can find: a transform, a variant, a saved pipeline or a row of its own. */
export interface Findable {
  readonly title: string;
  readonly keywords?: readonly string[] | undefined;
  readonly summary?: string | undefined;
}

/** What the search knows of one row. */
export interface Profile {
  /** Its title's words, with spaces between. */
  readonly title: string;
  /** The title, then each keyword. */
  readonly names: readonly (readonly Term[])[];
  /** How much each meaning says about the row, up to 1. */
  readonly weights: ReadonlyMap<string, number>;
  /** The parts that a meaning plays in its names. `undefined` is a name with no direction. */
  readonly roles: ReadonlyMap<string, ReadonlySet<Role | undefined>>;
  readonly stems: ReadonlySet<string>;
  readonly words: readonly string[];
}

export const WEIGHTS = { title: 1, keyword: 0.85, summary: 0.35 };
/** A variant is found by its transform's words too, but less well than the transform itself. */
const INHERITED = 0.85;

export function profileOf({ title, keywords = [], summary = '' }: Findable, parent?: Profile): Profile {
  const phrases = [title, ...keywords].map(wordsOf);
  const names = phrases.map(termsOf);
  const summaryWords = wordsOf(summary);
  const weights = new Map<string, number>();
  const roles = new Map<string, Set<Role | undefined>>();
  const weigh = (meaning: string, weight: number) => weights.set(meaning, Math.max(weight, weights.get(meaning) ?? 0));

  names.forEach((name, index) => {
    for (const { meaning, role } of name) {
      weigh(meaning, index === 0 ? WEIGHTS.title : WEIGHTS.keyword);
      roles.set(meaning, (roles.get(meaning) ?? new Set<Role | undefined>()).add(role));
    }
  });
  for (const { meaning } of termsOf(summaryWords)) weigh(meaning, WEIGHTS.summary);
  for (const [meaning, weight] of parent?.weights ?? []) weigh(meaning, weight * INHERITED);
  for (const [meaning, played] of parent?.roles ?? []) if (!roles.has(meaning)) roles.set(meaning, new Set(played));

  return {
    title: phrases[0]?.join(' ') ?? '',
    names,
    weights,
    roles,
    stems: new Set(names.flat().map(({ stem }) => stem)),
    words: [...phrases.flat(), ...summaryWords],
  };
}
