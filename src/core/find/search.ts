import { catalogue } from '../catalogue';
import { entriesOf, labelOf, variantsOf, type Entry } from '../run/entries';
import type { Transform } from '../run/transform';
import { profileOf, WEIGHTS, type Findable, type Profile } from './profile';
import { scoreOf, strengthOf, type Wish } from './score';
import { Speller } from './spelling';
import { commonWords, meaningOf, termsOf, wordsOf } from './terms';
import { IDIOMS } from './vocabulary';

export interface Results<Item> {
  /** The best first. */
  readonly rows: readonly (Entry | Item)[];
  /** If not, the rows are only the nearest. */
  readonly fits: boolean;
}

interface Known<Item> {
  readonly item: Item;
  readonly profile: Profile;
}

const MAX_ROWS = 30;
const MAX_NEAREST = 5;
const MAX_QUERY_LENGTH = 200;
/** The first row must account for this share of the query, and the others must score this share of what it does. */
const MIN_COVERAGE = 0.28;
const MIN_SHARE_OF_BEST = 0.3;
const UNKNOWN_WORD_WEIGHT = 2.5;
/** What the user has says less about the row than what they want. */
const WHAT_ONE_HAS = 0.7;
/** How likely a word being typed is to go on, when it is a word already and when it is not. */
const GOES_ON = { word: 0.45, fragment: 0.9 };
const BONUS = { wholeTitle: 2, startOfTitle: 0.2, plain: 0.03, featured: 0.015, recent: 0.04 };

let entries: Known<Entry>[] | undefined;

/** Ranks the catalogue's rows, and any others such as saved pipelines, for what a person types. */
export class Search<Item extends Findable & { readonly id: string }> {
  private readonly known: readonly Known<Entry | Item>[];
  private readonly speller: Speller;
  private readonly weights = new Map<string, number>();

  /** `recent` are the ids of the rows last used, newest first. They win ties. */
  constructor(
    others: readonly Item[] = [],
    private readonly recent: readonly string[] = [],
  ) {
    entries ??= catalogue.flatMap(profilesOf);
    this.known = [...others.map((item) => ({ item, profile: profileOf(item) })), ...entries];
    this.speller = new Speller([...commonWords(), ...this.known.flatMap(({ profile }) => profile.words)]);

    const users = new Map<string, Set<Transform>>();
    for (const { item, profile } of entries) {
      for (const meaning of profile.roles.keys())
        users.set(meaning, (users.get(meaning) ?? new Set<Transform>()).add(item.step.transform));
    }
    for (const [meaning, { size }] of users) this.weights.set(meaning, Math.log(1 + catalogue.length / (size + 2)));
  }

  /** `among` narrows the rows to choose from. */
  find(query: string, among: (row: Entry | Item) => boolean = () => true): Results<Item> {
    const start = query.slice(0, MAX_QUERY_LENGTH);
    const title = wordsOf(start).join(' ');
    const named = IDIOMS.reduce((text, [idiom, words]) => text.replace(idiom, words), start);
    const wishes = this.wishesIn(wordsOf(named), !/\s$/.test(query));
    const scored = this.known.flatMap((known) => {
      if (!among(known.item)) return [];
      const { coverage, total } = scoreOf(known.profile, wishes, this.weightOf);
      const byTitle = title === '' ? Number(known.item.title.includes(query.trim())) : titleBonus(known.profile, title);
      if (coverage === 0 && byTitle === 0) return [];
      return { ...known, coverage: byTitle > 0 ? 1 : coverage, total: total + byTitle + this.priorOf(known.item) };
    });
    scored.sort((a, b) => b.total - a.total);

    const [best] = scored;
    if (!best || best.coverage < MIN_COVERAGE) {
      return { rows: scored.slice(0, MAX_NEAREST).map(({ item }) => item), fits: false };
    }
    const least = MIN_SHARE_OF_BEST * Math.min(1.5, best.total);
    const rows = scored.filter(({ total }) => total >= least).slice(0, MAX_ROWS);
    return { rows: [...combined(best, scored, wishes), ...rows.map(({ item }) => item)], fits: true };
  }

  private readonly weightOf = (meaning: string): number => this.weights.get(meaning) ?? UNKNOWN_WORD_WEIGHT;

  private wishesIn(typed: readonly string[], isTyping: boolean): Wish[] {
    const words = this.speller.mend(typed, isTyping);
    const terms = termsOf(words).map(({ meaning, stem, role }) => ({
      meanings: new Map([[meaning, 1]]),
      stem,
      role,
      weight: this.weightOf(meaning) * (role === 'has' ? WHAT_ONE_HAS : 1),
    }));
    const last = words.at(-1);
    if (!isTyping || last === undefined || last !== typed.at(-1)) return terms;

    const isWord = this.speller.knows(last);
    const isFiller = meaningOf(last) === undefined;
    if (isFiller && terms.length === 0) terms.push({ meanings: new Map(), stem: last, role: undefined, weight: 1 });
    else if (isFiller) return terms;
    const meanings = terms.at(-1)?.meanings;
    for (const meaning of this.speller.completionsOf(last).flatMap((word) => meaningOf(word) ?? [])) {
      if (!meanings?.has(meaning)) meanings?.set(meaning, isWord ? GOES_ON.word : GOES_ON.fragment);
    }
    return terms;
  }

  private priorOf(item: Entry | Item): number {
    const age = this.recent.indexOf(item.id);
    const recent = age < 0 ? 0 : BONUS.recent * (1 - age / (2 * this.recent.length));
    if (!isEntry(item)) return recent + BONUS.plain;
    if (Object.keys(item.step.options).length > 0) return recent;
    return recent + BONUS.plain + (item.step.transform.featured ? BONUS.featured : 0);
  }
}

export function isEntry(item: object): item is Entry {
  return 'step' in item;
}

function profilesOf(transform: Transform): Known<Entry>[] {
  const [own, ...others] = [...entriesOf(transform), ...variantsOf(transform)];
  if (!own) return [];
  const parent = profileOf({ ...own, keywords: [...transform.keywords, transform.id] });
  const variant = ({ title, keywords = [], summary, step }: Entry) => {
    const choices = Object.entries(step.options)
      .filter(([name]) => 'choices' in (transform.options?.[name] ?? {}))
      .map(([, choice]) => String(choice));
    const byChoice = choices.length > 0 ? [[own.title, ...choices].join(' ')] : [];
    const ownSummary = summary === own.summary ? '' : summary;
    return profileOf({ title, keywords: [...keywords, ...byChoice], summary: ownSummary }, parent);
  };
  return [{ item: own, profile: parent }, ...others.map((item) => ({ item, profile: variant(item) }))];
}

/** Scripts without spaces make one word of a whole title, so there any part of it counts. */
function titleBonus({ title }: Profile, typed: string): number {
  if (title === typed) return BONUS.wholeTitle;
  const isPart = /[^ -~]/.test(typed) ? title.includes(typed) : title.startsWith(typed);
  return isPart ? BONUS.startOfTitle * (0.5 + typed.length / title.length / 2) : 0;
}

/** "Sort by length descending" asks for two variants at once. If the best row leaves a word to another, both are set. */
function combined(best: Known<object>, ranked: readonly Known<object>[], wishes: readonly Wish[]): Entry[] {
  const { item: first, profile } = best;
  if (!isEntry(first) || Object.keys(first.step.options).length === 0) return [];
  const { transform, options } = first.step;
  const left = wishes.filter((wish) => strengthOf({ ...wish, role: undefined }, profile) <= WEIGHTS.summary);
  for (const { item, profile: other } of ranked) {
    if (!isEntry(item) || item.step.transform !== transform) continue;
    const added = Object.entries(item.step.options);
    const answers = left.some((wish) => strengthOf({ ...wish, role: undefined }, other) >= WEIGHTS.keyword);
    if (!answers || added.some(([name]) => name in options)) continue;
    const told = added.map(([name, value]) =>
      value === true ? labelOf(name).toLowerCase() : `${name}: ${String(value)}`,
    );
    const step = { transform, options: { ...options, ...item.step.options } };
    return [{ ...first, title: `${first.title} (${told.join(', ')})`, step }];
  }
  return [];
}
