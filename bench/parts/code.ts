// How fast source code is read and transformed, how the time grows with ten times the text, and what a caret costs.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { REACH } from '../../src/core/formats/reading';
import { bundleCore, loadCore } from '../core.mjs';
import { bestTimes } from '../measure.mjs';
import { asMilliseconds, asRatio, printTable } from '../table.mjs';
import { asIfRead, MB, seededText } from '../texts.mjs';

interface Source {
  readonly name: string;
  readonly language: string;
  /** Whole statements or entries, about this many bytes of them. */
  readonly make: (bytes: number) => string;
}

const SIZE = MB;
const LARGE_FILE = 5 * MB;
const ROUNDS = 3;
const STEPS = {
  snakeCase: 'snakeCase',
  sortLines: 'sortLines',
  alignColumns: { transform: 'alignColumns', delimiter: '=' },
  swapQuotes: 'swapQuotes',
  increment: 'increment',
};
/** Each with what it finds at a caret. */
const AT_CARETS = { snakeCase: /[a-z]+[A-Z][a-z]+/, increment: /(?<=[ =(,])\d+/, cycleQuotes: /"\w+"/ };

export async function run(): Promise<void> {
  await bundleCore();
  const script = readFileSync('node_modules/eslint/lib/linter/linter.js', 'utf8');
  const minified = transformSync(script, { minify: true, legalComments: 'none' }).code.replaceAll('\n', ' ');
  const repeated = (piece: string) => (bytes: number) => asIfRead(piece.repeat(Math.ceil(bytes / piece.length)));
  const seeded = (name: string, language: string) => ({
    name,
    language,
    make: (bytes: number) => seededText(name, bytes),
  });
  const sources: Source[] = [
    { name: 'JavaScript', language: 'javascript', make: repeated(script) },
    { name: 'JavaScript, minified to one line', language: 'javascript', make: repeated(minified) },
    seeded('Python', 'python'),
    seeded('C#', 'csharp'),
    seeded('YAML', 'yaml'),
  ];
  printTable('A whole file of 1 MB: MB/s, and the time for ten times the text', sources.map(wholeFile));
  printTable('A caret near the end of a 5 MB file, with the surroundings that the editor gives', sources.map(caret));
}

function wholeFile({ name, language, make }: Source) {
  const { apply } = loadCore();
  const texts = [make(SIZE / 10), make(SIZE)];
  const cells = Object.entries(STEPS).map(([id, step]) => {
    if (id === 'sortLines' && !texts[0]?.includes('\n')) return [id, 'nothing to sort'];
    const times = bestTimes(
      texts.map((text) => () => apply(text, [step], { language }).charCodeAt(0)),
      ROUNDS,
    );
    const [small = 0, large = 0] = texts.map((text, index) => text.length / 1000 / times[index]);
    return [id, `${large.toFixed(1)}, ${asRatio((10 * small) / large)}`];
  });
  return { Text: name, ...Object.fromEntries(cells) };
}

function caret({ name, language, make }: Source) {
  const { apply } = loadCore();
  const text = make(LARGE_FILE);
  const cells = Object.entries(AT_CARETS).map(([step, target]) => {
    // Each round has its own place, as the last reading of a document is kept. The worst one counts.
    const works = Array.from({ length: ROUNDS }, (_, round) => {
      const from = text.length - (round + 2) * REACH.after;
      const { 0: found, index } = target.exec(text.slice(from)) ?? assert.fail(`${name} has nothing for ${step}.`);
      const [start, end] = [from + index, from + index + found.length];
      const [before, after] = [text.slice(start - REACH.before, start), text.slice(end, end + REACH.after)];
      return () => apply(found, [step], { language, before, after });
    });
    return [step, asMilliseconds(Math.max(...bestTimes(works, 1)))];
  });
  return { Text: name, ...Object.fromEntries(cells) };
}
