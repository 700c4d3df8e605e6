// How fast prose is found, wrapped and recased, and how the time grows with ten times the text, ordinary or hostile.
import { readFileSync } from 'node:fs';
import { bundleCore, loadCore } from '../core.mjs';
import { bestTimes } from '../measure.mjs';
import { asRatio, printTable } from '../table.mjs';
import { asIfRead, MB } from '../texts.mjs';

interface Trial {
  readonly name: string;
  readonly language: string | undefined;
  /** Repeated up to the size. */
  readonly piece: string;
}

const STEPS = ['wrapLines', 'splitSentences', 'titleCase', 'sentenceCase', 'curlQuotes'];
/** Between them these two reach every reader, and every rule about words and sentences. */
const HOSTILE_STEPS = ['wrapLines', 'sentenceCase'];
const UNCLOSED = '[¦]¦[a](¦[a](b "¦[a]¦![¦*a ¦_¦` `` ¦$a ¦\\(¦{¦{{¦<a ¦<a b="¦<!--¦<?¦<code>¦<b>¦/*';
const UNBROKEN = ' ¦a¦a.¦a@¦http://¦>¦- ¦1. ¦|¦|-¦中¦。';
const TINY_LINES = '\n¦[a\n¦> a\n¦- a\n¦$$\n¦---\n';
const HOSTILE = [UNCLOSED, UNBROKEN, TINY_LINES].flatMap((pieces) => pieces.split('¦'));
const SHOWN = 8;

export async function run(): Promise<void> {
  await bundleCore();
  const read = (path: string) => readFileSync(path, 'utf8');
  const ordinary: Trial[] = [
    { name: 'Markdown', language: 'markdown', piece: read('README.md') + read('docs/architecture.md') },
    { name: 'JavaScript', language: 'javascript', piece: read('node_modules/eslint/lib/linter/linter.js') },
    { name: 'HTML', language: 'html', piece: `<p>\n  It's ${'a <em>long</em> way to the "sea", '.repeat(6)}\n</p>\n` },
    { name: 'Chinese', language: 'markdown', piece: `${'今天的天气很好，我们去"海边"散步。'.repeat(8)}\n\n` },
    { name: 'plain text', language: undefined, piece: `${"It's a long way to the sea. ".repeat(12)}\n\n` },
  ];
  printTable('Ordinary text, 1 MB', measureAll(ordinary, STEPS, MB, 3).map(toRow));

  const hostile = ['markdown', 'html', undefined].flatMap((language) =>
    HOSTILE.map((piece) => ({ name: `${JSON.stringify(piece)} in ${language ?? 'no language'}`, language, piece })),
  );
  const results = measureAll(hostile, HOSTILE_STEPS, MB / 10, 2);
  printTable(
    `Hostile text, 100 kB: the slowest of ${results.length}`,
    results
      .toSorted((a, b) => a.speed - b.speed)
      .slice(0, SHOWN)
      .map(toRow),
  );
}

function measureAll(trials: readonly Trial[], steps: readonly string[], size: number, rounds: number) {
  const { apply } = loadCore();
  return trials.flatMap(({ name, language, piece }) =>
    steps.map((step) => {
      const texts = [size / 10, size].map((length) =>
        asIfRead(`${piece.repeat(Math.ceil(length / piece.length))} it's`),
      );
      const [small = 0, large = 0] = bestTimes(
        texts.map((text) => () => apply(text, [step], { language })),
        rounds,
      );
      const [smallSize = 1, largeSize = 1] = texts.map((text) => Buffer.byteLength(text));
      return { name, step, speed: largeSize / 1000 / large, growth: (10 * (large / largeSize)) / (small / smallSize) };
    }),
  );
}

function toRow({ name, step, speed, growth }: ReturnType<typeof measureAll>[number]) {
  return { Text: name, Step: step, 'MB/s': speed.toFixed(2), 'Time for 10x the text': asRatio(growth) };
}
