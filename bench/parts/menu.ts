// The menu's search: how often it is right, and what a keystroke costs.
import { Search } from '../../src/core/find/search';
import { suggest } from '../../src/core/find/suggest';
import { phrasesIn, placesOf, shareWithin } from '../../test/core/find/phrases';
import { bestTimes, timeOf } from '../measure.mjs';
import { asMilliseconds, printTable } from '../table.mjs';
import { seededText } from '../texts.mjs';

const ROUNDS = 3;
const GLIMPSE_LENGTH = 2000;

const asShare = (share: number) => `${(share * 100).toFixed(1)}%`;

export function run(): void {
  const firstTime = timeOf(() => new Search());
  const search = new Search();
  printTable(
    'Where the right row comes',
    ['tuning.txt', 'heldBack.txt'].map((file) => {
      const places = placesOf(search, phrasesIn(file));
      const [first, three] = [1, 3].map((last) => asShare(shareWithin(places, last)));
      return { Phrases: `${places.length} in ${file}`, First: first, 'Among three': three };
    }),
  );

  const keystrokes: string[] = phrasesIn('heldBack.txt').flatMap(({ query }: { query: string }) =>
    Array.from(query, (_key, at) => query.slice(0, at + 1)),
  );
  const times: number[] = bestTimes(
    keystrokes.map((typed) => () => search.find(typed)),
    ROUNDS,
  );
  times.sort((a, b) => a - b);
  const glimpse = { text: seededText('CSV', GLIMPSE_LENGTH), language: undefined, isWhole: false };
  const rows = {
    'Reading the catalogue, once a window': firstTime,
    [`A keystroke, the median of ${times.length}`]: times[times.length >> 1],
    'A keystroke, the 99th percentile': times[Math.floor(times.length * 0.99)],
    'A keystroke, the slowest': times.at(-1),
    'Suggestions for a table': bestTimes([() => suggest(() => glimpse)], ROUNDS)[0],
  };
  printTable(
    'The time that the menu takes',
    Object.entries(rows).map(([Job, time]) => ({ Job, Time: asMilliseconds(time) })),
  );
}
