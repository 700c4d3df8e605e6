import type { Count, Counts } from './renaming';
import { FOUND_STYLES, shapeOf, type FoundStyle, type Shape } from './styleOf';

/** The names of a stretch of code, sorted by their style. */
export class StyledNames {
  private readonly names: readonly (Shape & Count & { name: string; isOwn: boolean })[];

  /** In code one word shows no style, as `print` and `Error` are seldom the author's. Keys and declared names are. */
  constructor(counts: Counts, areKeys: boolean) {
    const isList = [...counts.values()].every(({ amount, declared }) => declared === 0 || declared === amount);
    this.names = Array.from(counts, ([name, count]) => {
      const shape = shapeOf(name);
      return { name, ...count, ...shape, isOwn: areKeys || shape.severalWords || (isList && count.declared > 0) };
    });
  }

  /** The commonest style among the names of several words that `counts`. Those of one word will do if there are none. */
  commonest(counts: (name: string, styles: readonly FoundStyle[]) => boolean): FoundStyle | undefined {
    const counted = this.names.filter(({ name, styles, isOwn }) => isOwn && counts(name, styles));
    const long = counted.filter(({ severalWords }) => severalWords);
    const totals = new Map(Object.keys(FOUND_STYLES).map((style) => [style as FoundStyle, 0]));
    for (const { styles, amount } of long.length > 0 ? long : counted)
      for (const style of styles.slice(0, 1)) totals.set(style, (totals.get(style) ?? 0) + amount);
    const [style, total] = [...totals].reduce((best, next) => (next[1] > best[1] ? next : best));
    return total > 0 ? style : undefined;
  }

  /** The names in a style. Any word has capitals or not, so it is among them if those were `asked` for. */
  in(style: FoundStyle | 'any', asked: boolean): string[] {
    const byCapitals = asked && (style === 'pascal' || style === 'constant');
    return this.names
      .filter(({ styles, isOwn }) =>
        isOwn ? style === 'any' || styles.includes(style) : byCapitals && styles[0] === style,
      )
      .map(({ name }) => name);
  }
}
