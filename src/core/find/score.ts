import type { Profile } from './profile';
import type { Role, Term } from './terms';
import { OPPOSITES } from './vocabulary';

/** A term of a query. One still being typed may mean several things, each with how likely that is. */
export interface Wish extends Pick<Term, 'stem' | 'role'> {
  readonly meanings: ReadonlyMap<string, number>;
  /** More for a rare meaning than for one that many rows share. */
  readonly weight: number;
}

export interface Score {
  /** The share of the query that the row accounts for, up to 1. */
  readonly coverage: number;
  readonly total: number;
}

/** What a query earns for being one of the row's names, beyond the words alone. */
const NAME_BONUS = 0.7;
const TITLE_BONUS = 0.05;
const SAME_WORD_BONUS = 0.08;
const SAME_ORDER_BONUS = 0.03;
const OPPOSITE_PENALTY = 0.25;

export function scoreOf(profile: Profile, wishes: readonly Wish[], weightOf: (meaning: string) => number): Score {
  let [whole, covered, verbatim] = [0, 0, 0];
  for (const wish of wishes) {
    whole += wish.weight;
    covered += wish.weight * strengthOf(wish, profile);
    if (profile.stems.has(wish.stem)) verbatim += wish.weight;
  }
  if (covered <= 0) return { coverage: 0, total: 0 };

  const isWished = ({ meaning }: Term) => wishes.some(({ meanings }) => meanings.has(meaning));
  const likenesses = profile.names.map((name) =>
    name.some(isWished) ? likenessOf(name, profile, wishes, weightOf) / whole : 0,
  );
  const bonus = NAME_BONUS * Math.max(...likenesses) + TITLE_BONUS * (likenesses[0] ?? 0);
  const penalty = doesTheOpposite(profile, wishes) ? OPPOSITE_PENALTY : 0;
  return { coverage: covered / whole, total: (covered + SAME_WORD_BONUS * verbatim) / whole + bonus - penalty };
}

/** How well a row answers one term, up to 1. */
export function strengthOf({ meanings, role }: Wish, { weights, roles }: Profile): number {
  let best = 0;
  // A word that is barely begun may mean hundreds of things.
  for (const meaning of (meanings.size < weights.size ? meanings : weights).keys()) {
    const chance = meanings.get(meaning);
    const weight = weights.get(meaning);
    if (chance === undefined || weight === undefined) continue;
    best = Math.max(best, chance * weight * agreementWith(role, roles.get(meaning)));
  }
  return best;
}

/** Where a row's names give a meaning a direction, those that give it none do not count against a directed wish. */
function agreementWith(wished: Role | undefined, played: ReadonlySet<Role | undefined> | undefined): number {
  if (played?.has(wished)) return 1;
  return agreementOf(wished, played?.has('wants') ? 'wants' : played?.has('has') ? 'has' : undefined);
}

/** A name with no direction mostly names its result, so "snake case to camel case" is no wish for Snake Case. */
function agreementOf(wished: Role | undefined, played: Role | undefined): number {
  if (wished === played) return 1;
  if (wished === undefined) return played === 'has' ? 0.8 : 0.95;
  if (played === undefined) return wished === 'has' ? 0.6 : 0.85;
  return 0.1;
}

/** The weight of the wishes that a name holds, less the more of the name is left over. */
function likenessOf(
  name: readonly Term[],
  { roles }: Profile,
  wishes: readonly Wish[],
  weightOf: (meaning: string) => number,
): number {
  let [whole, found, earned, last, isInOrder] = [0, 0, 0, -1, true];
  const used = new Set<Wish>();
  for (const { meaning, role } of name) {
    whole += weightOf(meaning);
    const index = wishes.findIndex((wish) => wish.meanings.has(meaning) && !used.has(wish));
    const wish = wishes[index];
    if (!wish) continue;
    used.add(wish);
    found += weightOf(meaning);
    const agreement = Math.min(agreementOf(wish.role, role), agreementWith(wish.role, roles.get(meaning)));
    earned += wish.weight * (wish.meanings.get(meaning) ?? 0) * agreement;
    isInOrder &&= index > last;
    last = index;
  }
  return found === 0 ? 0 : earned * (found / whole) ** 2 * (isInOrder ? 1 : 1 - SAME_ORDER_BONUS);
}

function doesTheOpposite({ names: [title = []], roles }: Profile, wishes: readonly Wish[]): boolean {
  const isWished = (meaning: string) =>
    wishes.some(({ meanings, role }) => meanings.get(meaning) === 1 && role !== 'has');
  const goesAgainst = (wish: string, opposite: string) =>
    !roles.has(wish) && title.some(({ meaning }) => meaning === opposite) && isWished(wish) && !isWished(opposite);
  return OPPOSITES.some(([a, b]) => goesAgainst(a, b) || goesAgainst(b, a));
}
