import { catalogue, families } from '../../core';
import type { Findable } from '../../core/find/profile';
import { isEntry, Search } from '../../core/find/search';
import { allEntries, suggest } from '../../core/find/suggest';
import { entriesOf } from '../../core/run/entries';
import { quote } from '../../core/text/wording';
import { asPlainText } from '../../editor/messages';
import type { Dialogue } from '../dialogue';
import type { Excerpts } from '../excerpts';
import { heading, section, type Row } from '../pick';
import { entryOffer, type Offer } from './offers';
import { findablePipelines, listPipelines, type FindablePipeline } from './pipelines';

/** A row of the menu's own, such as Build a Pipeline, and the words that find it. */
export interface OwnRow<Value> extends Findable {
  readonly id: string;
  readonly row: Row<Value>;
}

interface Parts<Value> {
  readonly excerpts: Excerpts;
  readonly rowFor: (offer: Offer) => Row<Value>;
  /** The rows that stand above all others, under their heading. */
  readonly top: { readonly heading: string; readonly rows: readonly OwnRow<Value>[] };
  /** What suits the place that the result goes to. It comes before what suits the text. */
  readonly first: Offer | undefined;
  readonly afterSuggestions: OwnRow<Value> | undefined;
  readonly afterPipelines: readonly OwnRow<Value>[];
  /** Heads the rows that a search finds. */
  readonly hint: string;
}

/** How many suggestions there are beside one of the menu's own. */
const MAX_BESIDE_OWN = 3;

/** Which rows the menu lists, and in what order. Every list opens with a heading. */
export class Listing<Value> {
  private readonly pipelines: readonly FindablePipeline[];
  private readonly recent: readonly string[];
  private search: Search<FindablePipeline | OwnRow<Value>> | undefined;

  constructor(
    dialogue: Dialogue,
    private readonly parts: Parts<Value>,
  ) {
    this.pipelines = findablePipelines(dialogue);
    this.recent = dialogue.services.history.recent;
  }

  /** With nothing typed: what suits the text, the recent ones, the saved pipelines, then each family. */
  untyped(): Row<Value>[] {
    const { excerpts, rowFor, top, first, afterSuggestions, afterPipelines } = this.parts;
    const listed = new Set<string>();
    const once = (offers: readonly Offer[]) =>
      offers.filter(({ key }) => !listed.has(key) && listed.add(key)).map(rowFor);
    const recent = this.recent.flatMap((key) => {
      const entry = allEntries().find(({ id }) => id === key);
      return entry ? entryOffer(entry) : (this.pipelines.find(({ id }) => id === key)?.offer() ?? []);
    });
    const suited = suggest(({ step }) => excerpts.glimpse(step)).map(entryOffer);
    const fewer = suited.slice(0, MAX_BESIDE_OWN);
    return [
      ...section(top.heading, top.rows.map(rowOf)),
      ...section('for this text', [
        ...once(first ? [first, ...fewer] : afterSuggestions ? fewer : suited),
        ...(afterSuggestions ? [afterSuggestions.row] : []),
      ]),
      ...section('recently used', once(recent)),
      ...listPipelines(
        this.pipelines.filter(({ id }) => !listed.has(id)),
        rowFor,
        afterPipelines.map(rowOf),
      ),
      ...families.flatMap(({ title, transforms }) =>
        section(title, once(transforms.flatMap(entriesOf).map(entryOffer))),
      ),
    ];
  }

  /** The first search of a window has to read the whole catalogue, which is best done before the user types. */
  prepareSearch(): Search<FindablePipeline | OwnRow<Value>> {
    const { top, afterSuggestions, afterPipelines } = this.parts;
    const own = [...top.rows, ...(afterSuggestions ? [afterSuggestions] : []), ...afterPipelines];
    return (this.search ??= new Search([...own, ...this.pipelines], this.recent));
  }

  found(typed: string): Row<Value>[] {
    const { rowFor, hint } = this.parts;
    const { rows, fits } = this.prepareSearch().find(typed);
    const found = rows.map((item) =>
      'row' in item ? item.row : rowFor(isEntry(item) ? entryOffer(item) : item.offer()),
    );
    if (fits) return section(hint, found);

    const description = asPlainText(`Nothing else fits ${quote(typed.trim())}`);
    const lastResorts = catalogue.filter(({ lastResort }) => lastResort).flatMap(entriesOf);
    const offered = lastResorts.map((entry) => rowFor({ ...entryOffer(entry), description }));
    const nearest = found.filter(({ label }) => !offered.some((row) => row.label === label));
    return [heading('nothing fits'), ...offered, ...section('nearest', nearest)];
  }
}

function rowOf<Value>({ row }: OwnRow<Value>): Row<Value> {
  return row;
}
