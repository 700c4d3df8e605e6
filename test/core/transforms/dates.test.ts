import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { apply, transformById } from '../../../src/core';
import { holds } from '../arbitraries';

const zones = fc.constantFrom('UTC', 'America/St_Johns', 'Australia/Lord_Howe', 'Europe/Amsterdam', '-03:30');

describe('timestamps', () => {
  it('come back from their dates, in any zone', () => {
    const moments = fc.oneof(
      fc.tuple(fc.integer({ min: -9e9, max: 9e10 }), fc.constant('seconds')),
      fc.tuple(fc.integer({ min: 1e11, max: 9e13 }), fc.constant('milliseconds')),
    );
    holds(moments, zones, ([moment, unit], zone) => {
      const steps = [
        { transform: 'timestampToDate', zone },
        { transform: 'dateToTimestamp', unit },
      ];
      assert.equal(apply(String(moment), steps), String(moment));
    });
  });

  it('come back from every format on offer that holds a whole day', () => {
    const formats = transformById('formatDate')
      .options.format.propose()
      .map(({ value }) => value);
    const withDay = fc.constantFrom(...formats.filter((format) => format.includes('d')));
    holds(fc.integer({ min: 0, max: 40_000 }), withDay, (day, format) => {
      const order = format.startsWith('MM/') ? 'monthFirst' : 'dayFirst';
      const steps = [
        { transform: 'timestampToDate', format },
        { transform: 'dateToTimestamp', order },
      ];
      assert.equal(apply(String(day * 86_400), steps), String(day * 86_400));
    });
  });
});

describe('a date', () => {
  it('steps by days as Date does', () => {
    const dayOf = (days) => new Date(days * 86_400_000).toISOString().slice(0, 10);
    const days = fc.integer({ min: -300_000, max: 300_000 });
    holds(days, days, (start, by) =>
      assert.equal(apply(dayOf(start), [{ transform: 'increment', by }]), dayOf(start + by)),
    );
  });

  it('has its order asked for only when nothing settles it', () => {
    const { askIf } = transformById('formatDate').options.order;
    const texts = ['03/04/2025', '03/04/2025 25/04/2025', '03/04/2025 25/04/2025 04/25/2025', '2025-04-03'];
    assert.deepEqual(
      texts.map((text) => askIf({ text }, {})),
      [true, false, true, false],
    );
  });

  it("owes nothing to the machine's zone or language, unless local is asked for", () => {
    const runs = [
      ['1700000000', { transform: 'timestampToDate', format: 'EEEE d MMMM h:mm a z' }],
      ['2023-11-14 22:13:20', 'dateToTimestamp'],
      ['5 Mar 2024', { transform: 'formatDate', format: 'MMMM', locale: 'tlh' }],
      ['1234.5', { transform: 'formatNumber', groups: true, locale: 'tlh' }],
      ['1700000000', { transform: 'timestampToDate', zone: 'local' }],
      ['', 'insertDate'],
    ];
    const script = `const { apply } = require('./src/core');
      for (const [text, step] of ${JSON.stringify(runs)}) console.log(apply(text, [step], { now: 0 }));`;
    const env = { ...process.env, TZ: 'Asia/Tokyo', LANG: 'de_DE.UTF-8', LC_ALL: 'de_DE.UTF-8' };
    const printed = execFileSync(process.execPath, ['--require', 'tsx/cjs', '-e', script], { env, encoding: 'utf8' });
    assert.deepEqual(printed.trimEnd().split('\n'), [
      'Tuesday 14 November 10:13 PM UTC',
      '1700000000',
      'March',
      '1,234.5',
      '2023-11-15T07:13:20+09:00',
      '1970-01-01T09:00:00+09:00',
    ]);
  });
});
