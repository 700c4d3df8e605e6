import assert from 'node:assert/strict';
import fc from 'fast-check';
import { applyChanges, MAX_CHANGES, mergeChanges } from '../../src/core/edits/changes';
import { findChanges } from '../../src/core/edits/difference';
import { markChanges } from '../../src/core/edits/marks';
import { countChangedLines } from '../../src/core/edits/plan';
import { RUNS, textOf } from './arbitraries';

/** `before` with each change written into it as `[old→new]`. */
const drawn = (before, changes) =>
  applyChanges(
    before,
    changes.map((change) => ({ ...change, text: `[${before.slice(change.start, change.end)}→${change.text}]` })),
  );

describe('the changes between two texts', () => {
  const rows = [
    ['one two\nsame\nend', 'one 2\nsame\nEnd', 'one [two→2]\nsame\n[e→E]nd', 2],
    ['a\nb\nc\nd', 'a\nc\nd', 'a\n[b\n→]c\nd', 1],
    ['a\nd', 'a\nb\nc\nd', 'a\n[→b\nc\n]d', 2],
    ['a\nb', 'a', 'a[\nb→]', 1],
    ['😀', '😁', '[😀→😁]', 1],
  ];
  for (const [before, after, picture, lines] of rows) {
    it(`are ${JSON.stringify(picture)}`, () => {
      const changes = findChanges(before, after);
      assert.deepEqual([drawn(before, changes), countChangedLines(before, changes)], [picture, lines]);
    });
  }

  it('give the new text, and cut no surrogate pair or CRLF', () => {
    const text = textOf(['a', 'b', '😀', '😁', '𐐀', '\r\n', '\r\n', 'line\r\n']);
    const holds = (before, after) => {
      const changes = mergeChanges(before, findChanges(before, after));
      assert.equal(applyChanges(before, changes), after);
      const pieces = changes.flatMap(({ start, end, text }) => [before.slice(0, start), before.slice(0, end), text]);
      for (const piece of pieces) assert.ok(piece.isWellFormed() && !piece.endsWith('\r'));
    };
    fc.assert(fc.property(text, text, holds), RUNS);
  });

  it('are merged into one where many long ones would be slower to land', () => {
    const before = [99, 99, 100]
      .map((lines) => `a\n${'...\n'.repeat(lines)}`)
      .join('')
      .repeat(1000);
    const changes = mergeChanges(before, findChanges(before, before.toUpperCase()));
    assert.equal(changes.length, 1);
    assert.ok(applyChanges(before, changes) === before.toUpperCase());
  });

  it('are merged to as many as the editor keeps apart, closest first', () => {
    const gap = (index) => '.'.repeat(index % 10 === 0 ? 1000 : 300);
    const before = Array.from({ length: 3000 }, (_, index) => `a${gap(index)}\n`).join('');
    const after = before.toUpperCase();
    const changes = mergeChanges(before, findChanges(before, after));
    assert.equal(changes.length, MAX_CHANGES);
    assert.ok(applyChanges(before, changes) === after);
    assert.ok(changes.every(({ text }) => !text.includes(gap(0))));
  });
});

describe('the marks of a preview', () => {
  const rows = [
    ['the cat sat', 'the cot sat', 'the [cat→cot] sat'],
    ['a b c d', 'A b c D', '[a→A] b c [d→D]'],
    ['Big Day', 'big-day', '[Big Day→big-day]'],
    ['keep Big Day too', 'keep big-day too', 'keep [Big Day→big-day] too'],
    ['Tromsø in 48 hours', 'tromso-in-48-hours', '[Tromsø in 48 →tromso-in-48-]hours'],
    ['one,two,three,four', 'one;two;three;four', 'one[,→;]two[,→;]three[,→;]four'],
    ['Cat, cat, dog', ', , dog', '[Cat→], [cat→], dog'],
    ['category', 'egory', '[cat→]egory'],
    ['cafe\u0301', 'cafe', '[cafe\u0301→cafe]'],
    ['a\nb\na\nc', 'a\nb\nc', 'a\nb\n[a\n→]c'],
    ['b\na', 'a\nb', undefined],
    ['a,b', 'a\nb', undefined],
  ];
  for (const [before, after, picture] of rows) {
    it(`from ${JSON.stringify(before)} are ${JSON.stringify(picture) ?? 'not drawn in place'}`, () => {
      const marks = markChanges(before, findChanges(before, after), { start: 0, end: before.length });
      assert.equal(marks && drawn(before, marks), picture);
    });
  }
});
