// Sort Lines in its other orders, beside the engine's own sort.
import assert from 'node:assert/strict';
import { bundleCore, loadCore } from '../core.mjs';
import { bestTimes } from '../measure.mjs';
import { asMilliseconds, asRatio, printTable } from '../table.mjs';
import { asIfRead, MB, seededText } from '../texts.mjs';

type Rewrite = (text: string) => string;

const ROUNDS = 3;

export async function run(): Promise<void> {
  await bundleCore();
  const { apply } = loadCore();
  const { compare } = new Intl.Collator('en', { numeric: true });
  const peers: [order: string, name: string, sort: Rewrite][] = [
    ['codePoint', 'sort()', (text) => text.split('\n').sort().join('\n')],
    ['natural', 'Intl.Collator', (text) => text.split('\n').sort(compare).join('\n')],
  ];
  const rows = Object.entries({ 'a name': shortRows([2, 1, 3]), 'a number': shortRows([3, 2, 1]) }).flatMap(
    ([first, text]) =>
      peers.map(([order, name, peer]) => {
        const ours: Rewrite = (given) => apply(given, [{ transform: 'sortLines', order }]);
        assert.ok(ours(text) === peer(text), `The order ${order} gives a wrong result.`);
        const works = [ours, peer].map((sort) => () => sort(text).charCodeAt(0));
        const [time, peerTime] = bestTimes(works, ROUNDS);
        return {
          Order: order,
          'Lines open with': first,
          Textwright: asMilliseconds(time),
          Peer: `${name}, ${asMilliseconds(peerTime)}`,
          Ratio: asRatio(peerTime / time),
        };
      }),
  );
  printTable('Sorting 10 MB of short comma-separated lines', rows);
}

function shortRows(columns: readonly number[]): string {
  const rows: string[] = seededText('CSV', 28 * MB).split('\n');
  const cells = rows.map((row) => row.replace(/"(\w+), \w+"/, '$1').split(','));
  const text = cells.map((row) => columns.map((column) => row[column]).join(',')).join('\n');
  return asIfRead(text.slice(0, text.lastIndexOf('\n', 10 * MB)));
}
