import { assert } from 'chai';
import { configure } from './editor';
import { makeFolder, utf8 } from './folder';

const UPPER = ['upperCase'];
const units = (text: string) => Array.from({ length: text.length }, (_, at) => text.charCodeAt(at));
const utf16le = (text: string) => units(`\ufeff${text}`).flatMap((unit) => [unit & 0xff, unit >> 8]);
const utf16be = (text: string) => units(`\ufeff${text}`).flatMap((unit) => [unit >> 8, unit & 0xff]);
const marked = (text: string) => utf8(`\ufeff${text}`);

describe('a run on files, as they are stored', () => {
  it('keeps a byte order mark, and UTF-16', async () => {
    const writers = { 'a.txt': marked, 'b.txt': utf16le, 'c.txt': utf16be };
    const entries = Object.entries(writers);
    const folder = await makeFolder(Object.fromEntries(entries.map(([name, write]) => [name, write('é 🌳\r\nb')])));
    await folder.replace(UPPER);
    for (const [name, write] of entries) assert.deepEqual(await folder.bytes(name), write('É 🌳\r\nB'), name);
  });

  it('keeps the encoding that is set, and refuses what that cannot hold', async () => {
    await configure('files.encoding', 'windows1252');
    const folder = await makeFolder({ 'a.txt': [0x80, 0xe9, 0x9c], 'b.txt': 'é', 'c.txt': 'c' });
    const { message } = await folder.replace([...UPPER, { transform: 'surround', after: '”' }]);
    assert.match(message, /b\.txt \(looks like UTF-8/);
    const expected = [[0x80, 0xc9, 0x8c, 0x94], utf8('é'), [0x43, 0x94]];
    const stored = () => Promise.all(['a.txt', 'b.txt', 'c.txt'].map(folder.bytes));
    assert.deepEqual(await stored(), expected);
    const refusal = await folder.replace([{ transform: 'surround', after: '→' }]);
    assert.match(refusal.message, /a\.txt: Its encoding, windows1252, may not hold "→"/);
    assert.deepEqual(await stored(), expected);
  });

  it('has the editor read an encoding that only it knows', async () => {
    await configure('files.encoding', 'cp437');
    const folder = await makeFolder({ 'a.txt': [0x61, 0xc4, 0xe1] });
    await folder.replace([{ transform: 'replace', find: 'a─', with: '─b' }]);
    assert.deepEqual(await folder.bytes('a.txt'), [0xc4, 0x62, 0xe1]);
  });

  it('skips and lists what it could not save as it was', async () => {
    await configure('files.readonlyInclude', { '**/locked.txt': true });
    const skipped = {
      'binary.txt': [0x61, 0, 1, 2],
      'invalid.txt': [0x61, 0xe9, 0x61],
      'locked.txt': utf8('a'),
      'mixed.txt': utf8('a\r\nb\nc\n'),
    };
    const large = new Uint8Array(10 * 1024 * 1024 + 1).fill(0x61);
    const folder = await makeFolder({ ...skipped, 'large.txt': large, 'sound.txt': 'a', 'unchanged.txt': 'A\r\nB\n' });
    const { message } = await folder.replace(UPPER);
    assert.deepEqual(message.replaceAll(`${folder.name}/`, '').split('\n'), [
      'Upper Case: 1 file changed',
      'Skipped 5 files:',
      'binary.txt (binary)',
      'invalid.txt (not valid text in its encoding)',
      'large.txt (above 10 MB)',
      'locked.txt (read-only)',
      'mixed.txt (mixed line endings, which saving would change)',
    ]);
    for (const [name, bytes] of Object.entries(skipped)) assert.deepEqual(await folder.bytes(name), bytes, name);
    assert.deepEqual(folder.opened(), ['sound.txt']);
  });

  it('sets line endings when that is what is asked, mixed ones too', async () => {
    const folder = await makeFolder({
      'a.txt': 'a\r\nb\r\n',
      'b.txt': 'a\r\nb\nc\n',
      'c.txt': 'a\r\nb\r\nc\n',
      'd.txt': 'a\n',
    });
    const endings = (to: string) => ({ transform: 'normalizeLineBreaks', to });
    assert.match((await folder.replace([endings('lf')])).message, /3 files changed$/);
    assert.deepEqual(await folder.texts(), ['a\nb\n', 'a\nb\nc\n', 'a\nb\nc\n', 'a\n']);
    await folder.replace([...UPPER, endings('crlf')]);
    assert.deepEqual(await folder.texts(), ['A\r\nB\r\n', 'A\r\nB\r\nC\r\n', 'A\r\nB\r\nC\r\n', 'A\r\n']);
  });
});
