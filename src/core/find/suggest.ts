import { catalogue } from '../catalogue';
import { entriesOf, variantsOf, type Entry } from '../run/entries';
import type { Glimpse } from '../run/options';

const MAX_SUGGESTIONS = 4;

let entries: Entry[] | undefined;

/** Every row of the catalogue, in its order. */
export function allEntries(): readonly Entry[] {
  return (entries ??= catalogue.flatMap((transform) => [...entriesOf(transform), ...variantsOf(transform)]));
}

/** The rows that suit a text, the surest first. `glimpseFor` gives what a row would act on, which may be nothing. */
export function suggest(glimpseFor: (entry: Entry) => Glimpse | undefined): Entry[] {
  const fits = allEntries().map((entry) => {
    const { suits } = entry;
    const glimpse = suits && glimpseFor(entry);
    return { entry, fit: glimpse && suits(glimpse) };
  });
  return ['sure', 'likely']
    .flatMap((wanted) => fits.filter(({ fit }) => fit === wanted).map(({ entry }) => entry))
    .slice(0, MAX_SUGGESTIONS);
}
