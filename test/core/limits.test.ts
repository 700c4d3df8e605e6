import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { apply, catalogue } from '../../src/core';
import { withinBudget } from '../../src/core/limits';

// A refusal that came only after the memory was spent would look the same from inside this process. So each case runs
// in another, whose heap holds one result of the greatest allowed length and little more.
const HEAP_MEGABYTES = 200;

const TOO_LONG = /longer than the limit of 100 million/;
const TOO_DEEP = /nested deeper than the limit of 1,000/;

let core;

/** What each run gives: `done`, or the error. A run's text is made of parts, each a unit and how often it repeats. */
function underMemoryCap(runs) {
  core ??= buildSync({
    entryPoints: [join(__dirname, '../../src/core/index.ts')],
    bundle: true,
    platform: 'node',
    globalName: 'core',
    format: 'iife',
    write: false,
  }).outputFiles[0].text;
  const program = `${core}
    for (const { parts, steps } of ${JSON.stringify(runs)}) {
      try {
        core.apply(parts.map(([unit, times]) => unit.repeat(times)).join(''), steps);
        console.log('done');
      } catch (error) {
        console.log(String(error));
      }
    }`;
  const { status, stdout, stderr } = spawnSync(process.execPath, [`--max-old-space-size=${HEAP_MEGABYTES}`], {
    input: program,
    encoding: 'utf8',
  });
  assert.equal(status, 0, stderr);
  return stdout.trimEnd().split('\n');
}

function refuses(name, message, steps, ...parts) {
  it(`refuse ${name}`, () => {
    const [outcome] = underMemoryCap([{ parts, steps: [steps].flat() }]);
    assert.match(outcome, /^TextwrightError: /);
    assert.match(outcome, message);
  });
}

describe('the limits, under a cap on memory,', () => {
  const long = 'x'.repeat(10_000);
  const lines = ['a\n', 100_000];
  refuses('a billion copies', TOO_LONG, { transform: 'repeat', times: 1e9 }, ['ab', 1]);
  refuses('copies up to a vast length', TOO_LONG, { transform: 'repeat', length: 1e15 }, ['ab', 1]);
  refuses('a vast range', TOO_LONG, 'expandRanges', ['1-', 1], ['9', 30]);
  refuses('many large ranges', TOO_LONG, 'expandRanges', ['1-999999,', 1000]);
  refuses('a huge width', TOO_LONG, { transform: 'pad', width: 1e9 }, ['a', 1]);
  refuses('padding to one huge line', TOO_LONG, 'pad', lines, ['a', 100_000]);
  refuses('a text that doubles at each step', TOO_LONG, Array(64).fill({ transform: 'repeat', times: 2 }), ['a', 1]);
  refuses('an encoding of an encoding, over and over', TOO_LONG, Array(64).fill('hexEncode'), ['a', 1]);
  refuses('a text that encodes to nine times its length', TOO_LONG, 'urlEncode', ['北', 25_000_000]);
  refuses('a long replacement for many matches', TOO_LONG, { transform: 'replace', find: 'a', with: long }, lines);
  refuses('a long separator for many lines', TOO_LONG, { transform: 'join', separator: long }, lines);
  refuses('many pieces that are each allowed', TOO_LONG, { transform: 'repeat', times: 1e7, eachLine: true }, lines);
  refuses(
    'matches listed over and over',
    TOO_LONG,
    { transform: 'extract', find: '.+', occurrence: Array(10_000).fill('1..').join() },
    [`${long}\n`, 100],
  );
  refuses(
    'JSON that is mostly indentation',
    TOO_LONG,
    { transform: 'formatJson', indent: 16 },
    ['[', 999],
    ['1,', 10_000],
    ['1', 1],
    [']', 999],
  );

  const wide = [
    ['{"a":', 400],
    ['[', 1],
    ['1,', 100_000],
    ['1]', 1],
    ['}', 400],
  ];
  refuses('YAML that is mostly indentation', TOO_LONG, { transform: 'jsonToYaml', indent: 16 }, ...wide);
  refuses('a long name for many values', TOO_LONG, 'jsonToQuery', [`{"${long}":[`, 1], ['1,', 100_000], ['1]}', 1]);
  for (const [kind, repeated] of Object.entries({ aliases: '[*,*,*,*,*]', merges: '{a: {<<: *}, b: {<<: [*,*]}}' })) {
    const levels = Array.from({ length: 60 }, (_, at) => `- &a${at + 1} ${repeated.replaceAll('*', `*a${at} `)}\n`);
    refuses(`${kind} that multiply`, /aliases multiply/, 'yamlToJson', [`- &a0 {a: 1}\n${levels.join('')}`, 1]);
  }
  refuses('a gzip bomb', TOO_LONG, 'gzipDecode', [gzipSync(Buffer.alloc(150_000_000, 'a')).toString('base64'), 1]);

  const depth = 1_000_000;
  for (const id of ['formatJson', 'minifyJson', 'sortJsonKeys'])
    refuses(`deep JSON in ${id}`, TOO_DEEP, id, ['{"a":[', depth]);
  for (const id of ['jsonToYaml', 'jsonToToml', 'repairJson', 'yamlToJson'])
    refuses(`deep brackets in ${id}`, TOO_DEEP, id, ['{"a": [', depth]);
  refuses('deep YAML items', TOO_DEEP, 'yamlToJson', ['- ', depth]);
  refuses('deep TOML', TOO_DEEP, 'tomlToJson', ['a = [{', depth]);
  refuses('a vast TOML string', /column 5: This string is longer/, 'tomlToJson', ['a = "', 1], ['a', depth], ['"', 1]);
  refuses('a deep TOML key', TOO_DEEP, 'tomlToJson', ['a.', depth], ['a = 1', 1]);
  for (const id of ['formatXml', 'htmlToMarkdown']) refuses(`deep tags in ${id}`, TOO_DEEP, id, ['<b>', depth]);
  refuses('deep Markdown', TOO_DEEP, 'markdownToHtml', ['> - ', depth], ['a', 1]);
  refuses('deep BBCode', TOO_DEEP, 'bbcodeToHtml', ['[b]', depth], ['[/b]', depth]);
  refuses('deep brackets to split', TOO_DEEP, { transform: 'split', delimiters: [','], brackets: '()' }, ['(', depth]);
  refuses(
    'deep markers',
    TOO_DEEP,
    { transform: 'between', start: '(', end: ')', nested: true },
    ['(', depth],
    [')', 1],
  );
  refuses('a deep expression', TOO_DEEP, 'evaluate', ['abs(', depth]);
  refuses('a tower of powers', TOO_DEEP, 'evaluate', ['2^', depth]);
  refuses('a vast power', /too large/, 'evaluate', ['9^9^9', 1]);
  refuses('1,001 steps', /1,001 steps is above the limit/, Array(1001).fill('trim'), ['a', 1]);

  it('hold for the extremes of every number that an option takes', () => {
    const runs = catalogue.flatMap(({ id, options = {}, examples }) =>
      Object.entries(options)
        .filter(([, { type }]) => type === 'integer' || type === 'number')
        .flatMap(([name, { min = Number.MIN_SAFE_INTEGER, max = Number.MAX_SAFE_INTEGER }]) =>
          examples.flatMap(({ input, options }) =>
            [min, max].map((value) => ({ parts: [[input, 1]], steps: [{ transform: id, ...options, [name]: value }] })),
          ),
        ),
    );
    underMemoryCap(runs).forEach((outcome, index) => {
      assert.match(outcome, /^done$|^TextwrightError: /, JSON.stringify(runs[index]));
    });
  });
});

describe('the limits', () => {
  it('allow 1,000 steps', () => assert.equal(apply(' a', Array(1000).fill('trim')), 'a'));

  for (const [text, step] of [
    ['a', { transform: 'repeat', times: 1e6 }],
    ['a', { transform: 'pad', width: 1e6 }],
    ['1-999999', { transform: 'expandRanges' }],
    ['a'.repeat(5000), { transform: 'compare', other: 'b'.repeat(5000) }],
  ]) {
    it(`stop ${step.transform} on a short text that would keep the editor waiting`, () => {
      assert.equal(
        withinBudget(100_000, () => apply(text, [step])),
        undefined,
      );
    });
  }
});
