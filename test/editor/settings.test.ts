import { assert } from 'chai';
import * as vscode from 'vscode';
import { configure, open, picture, refuses, run, turns } from './editor';

describe('bad arguments are refused:', () => {
  it('a misspelt option', () => refuses('a', 'slug', { seperator: '_' }, /"seperator". Did you mean "separator"/));
  it('a misspelt value', () => refuses('a', 'slug', { output: 'clipbord' }, /Did you mean "clipboard"/));
  it('a misspelt id', () => refuses('a', 'run', { steps: ['slgu'] }, /"slgu". Did you mean "slug"/));
  it('an invalid regex', () => refuses('a', 'upperCase', { within: '(' }, /regex "\(" is not valid/));
  it('a malformed locale', () => refuses('a', 'upperCase', { locale: 'no_such' }, /locale "no_such"/));
  it('an argument that is no object', () => refuses('a', 'slug', 'text', /must be an object/));
  it('a failing step, by number and id', () =>
    refuses('a', 'run', { steps: ['trim', 'formatJson'] }, /^Step 2 \(formatJson\)/));
  it('a result above the limit', () => refuses('abc', 'repeat', { times: 1e9 }, /limit of 100 million/));
});

describe('settings:', () => {
  it('the locale, unless a step has its own', async () => {
    await configure('locale', 'tr');
    await turns('«i»', 'upperCase', {}, '«İ»');
    await turns('«i»', 'upperCase', { locale: 'en' }, '«I»');
  });

  it('defaults, under what an argument gives', async () => {
    await configure('defaults', { slug: { separator: '_', case: 'upper' }, join: { separator: '+' } });
    await turns('«a b»', 'slug', { case: 'keep' }, '«a_b»');
    await turns('«a b»', 'run', { steps: ['slug'] }, '«A_B»');
    await turns('«a\nb»', 'join', {}, '«a+b»');
  });

  it("a default, unless the argument gives that option's alternative", async () => {
    await configure('defaults', { extract: { preset: 'emails' } });
    await turns('«1 a@b.org»', 'extract', {}, '«a@b.org»');
    await turns('«1 a@b.org»', 'extract', { find: '\\d' }, '«1»');
  });

  it("the workspace's default, and not the user's alternative to it as well", async () => {
    await configure('defaults', { extract: { preset: 'emails', unique: true } });
    await configure('defaults', { extract: { find: '\\d' } }, false);
    await turns('«1 1 a@b.org»', 'extract', {}, '«1»');
    await configure('defaults', { extract: { preset: 'emails' } }, true, 'plaintext');
    await turns('«1 1 a@b.org»', 'extract', {}, '«a@b.org»');
  });

  it('a locale that the engine lacks, with a word', async () => {
    assert.match((await turns('«b\na»', 'sortLines', { locale: 'tlh' }, '«a\nb»')).message, /no rules for .*"tlh"/);
    assert.notMatch((await turns('«b\na»', 'sortLines', { locale: 'sv-FI' }, '«a\nb»')).message, /no rules/);
    await configure('locale', 'xx');
    assert.match((await turns('«a»', 'upperCase', {}, '«A»')).message, /no rules for .*"xx"/);
  });

  it('defaults under a misspelt id fail only the transform that they were meant for', async () => {
    await configure('defaults', { slugg: { separator: '_' } });
    await refuses('a', 'slug', {}, /textwright.defaults: Unknown transform "slugg". Did you mean "slug"/);
    await turns('«a»', 'upperCase', {}, '«A»');
  });

  it('defaults for one language', async () => {
    await configure('defaults', { slug: { separator: '_' } }, true, 'markdown');
    await turns('«a b»', 'slug', {}, '«a-b»');
    const editor = await open('«a b»', 'md');
    await run('slug');
    assert.equal(await picture(editor), '«a_b»');
  });

  it("saved pipelines, the workspace's before the user's", async () => {
    await configure('pipelines', { Loud: { steps: ['upperCase'] }, Both: { steps: ['upperCase'] } });
    await configure('pipelines', { Both: { steps: [{ transform: 'surround', after: '!' }] } }, false);
    assert.equal((await turns('«a»', 'run', { pipeline: 'Loud' }, '«A»')).message, 'Loud: 1 line changed');
    await turns('«a»', 'run', { pipeline: 'Both' }, '«a!»');
    await refuses('a', 'run', { pipeline: 'Lout' }, /Did you mean "Loud"/);
  });

  it('a broken pipeline harms no other', async () => {
    await configure('pipelines', { Typo: { steps: ['trim', 'slgu'] }, Odd: 7, Good: { steps: ['slug'] } });
    await refuses('a', 'run', { pipeline: 'Typo' }, /^The saved pipeline "Typo": Step 2: Unknown transform "slgu"/);
    await refuses('a', 'run', { pipeline: 'Odd' }, /^The saved pipeline "Odd": It must be an object/);
    await turns('«A b»', 'run', { pipeline: 'Good' }, '«a-b»');
  });

  const wrongShapes = [
    ['locale', 7],
    ['locale', 'no_such'],
    ['timeoutSeconds', 'soon'],
    ['emptySelection', 'all'],
    ['defaults', ['slug']],
    ['defaults', { slug: { seperator: '_' } }],
  ];
  for (const [name, value] of wrongShapes) {
    it(`${name} as ${JSON.stringify(value)} is named in the error`, async () => {
      await configure(name, value);
      await refuses('A b', 'slug', {}, new RegExp(`^In the setting textwright.${name}: `));
      await configure(name, undefined);
      await turns('«A b»', 'slug', {}, '«a-b»');
    });
  }
});

describe('the last run', () => {
  it('is repeated with its options, though a later one failed', async () => {
    await turns('«a b»', 'slug', { separator: '+' }, '«a+b»');
    await refuses('{', 'formatJson', {}, /^Line 1/);
    await turns('«c d»', 'repeat', undefined, '«c+d»');
  });

  it('is copied as a keybinding that runs', async () => {
    await turns('a ‸b', 'slug', { separator: '+', scope: 'line' }, 'a+‸b');
    await run('copyAsKeybinding');
    const { command, args } = JSON.parse(await vscode.env.clipboard.readText());
    await turns('x y\n‸c d', command.replace('textwright.', ''), args, 'x y\n‸c+d');
  });
});
