import assert from 'node:assert/strict';
import fc from 'fast-check';
import { apply } from '../../../src/core';
import { holds } from '../arbitraries';

const MOMENT = { now: Date.UTC(2024, 2, 5), entropy: 'inserts' };

const inserted = (step, times, context = MOMENT) =>
  apply('?\n'.repeat(times), [{ ...step, eachLine: true }], context)
    .trimEnd()
    .split('\n');

describe('inserts', () => {
  it('are the same for a preview and its run, and differ for another run', () => {
    for (const transform of ['insertUuid', 'insertRandom']) {
      assert.deepEqual(inserted({ transform }, 3), inserted({ transform }, 3));
      assert.notDeepEqual(inserted({ transform }, 3), inserted({ transform }, 3, { ...MOMENT, entropy: 'other' }));
    }
  });

  it('give each caret its own UUID, unless the same is asked for', () => {
    assert.equal(new Set(inserted({ transform: 'insertUuid' }, 200)).size, 200);
    assert.equal(new Set(inserted({ transform: 'insertUuid', same: true }, 200)).size, 1);
  });

  it('give UUIDs of version 7 that hold the time and rise', () => {
    const uuids = inserted({ transform: 'insertUuid', version: 7 }, 5000);
    assert.deepEqual(uuids, [...new Set(uuids)].sort());
    for (const uuid of uuids) {
      assert.match(uuid, /^[\da-f]{8}-[\da-f]{4}-7[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/);
      assert.equal(parseInt(uuid.slice(0, 13).replace('-', ''), 16), MOMENT.now);
    }
  });

  it('favour no character', () => {
    // A plain remainder of a byte would give the first 56 of these 200 twice their share.
    const characters = String.fromCharCode(...Array.from({ length: 200 }, (_, index) => 0x4e00 + index));
    const [text] = inserted({ transform: 'insertRandom', length: 20_000, characters }, 1);
    const share = [...text].filter((character) => characters.indexOf(character) < 56).length / text.length;
    assert.ok(Math.abs(share - 56 / 200) < 0.02, `Their share is ${share}.`);
  });

  it('draw whole characters', () => {
    const [text] = inserted({ transform: 'insertRandom', length: 40, characters: '👍🏽e\u0301🇫🇷' }, 1);
    assert.match(text, /^(?:👍🏽|e\u0301|🇫🇷){40}$/u);
  });

  it('draw from ranges, and take any other hyphen for itself', () => {
    const [text] = inserted({ transform: 'insertRandom', length: 500, characters: 'a-d7-9+-=' }, 1);
    assert.equal([...new Set(text)].sort().join(''), '+-789=abcd');
  });

  it('give as many words of filler as were asked for', () => {
    holds(fc.integer({ min: 1, max: 300 }), (words) => {
      assert.equal(apply('', [{ transform: 'insertLorem', words }]).split(' ').length, words);
    });
  });
});
