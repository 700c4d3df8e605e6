import assert from 'node:assert/strict';
import fc from 'fast-check';
import {
  datePattern,
  fieldsAt,
  fieldsIn,
  findDates,
  momentsOf,
  readDate,
  UTC,
  zoneNamed,
} from '../../../src/core/formats/dates';
import { holds } from '../arbitraries';

function shown({ year, month, day, hour, minute, second, fraction, offset }) {
  const present = (parts, mark) => parts.filter((part) => part !== undefined).join(mark);
  const parts = [present([year, month, day], '-'), present([hour, minute, second, fraction], ':')];
  return present([...parts, offset === undefined ? undefined : `@${offset / 3600}`], ' ').trim();
}

const seconds = fc.integer({ min: -2e9, max: 4e9 });

describe('the date reader', () => {
  const rows = [
    ['2024-03-05T10:11:12.345+05:30', '2024-3-5 10:11:12:345 @5.5'],
    ['2024-03-05 10:11:12,345', '2024-3-5 10:11:12:345'],
    ['2024-03-05 10:11:12+02', '2024-3-5 10:11:12 @2'],
    ['2024-03-05 10:11:12 +0000 UTC', '2024-3-5 10:11:12 @0'],
    ['2024-03-05T10:11+01:00[Europe/Paris]', '2024-3-5 10:11 @1'],
    ['20240305T101112Z', '2024-3-5 10:11:12 @0'],
    ['2024/3/5', '2024-3-5'],
    ['2024年3月5日', '2024-3-5'],
    ['Tue, 05 Mar 2024 10:11:12 -0800 (PST)', '2024-3-5 10:11:12 @-8'],
    ['Tuesday, 05-Mar-24 10:11:12 GMT', '2024-3-5 10:11:12 @0'],
    ['05/Mar/2024:10:11:12 +0100', '2024-3-5 10:11:12 @1'],
    ['Tue Mar  5 10:11:12 EST 2024', '2024-3-5 10:11:12 @-5'],
    ['Tue Mar 5 10:11:12 2024 +0100', '2024-3-5 10:11:12 @1'],
    ['Tue Mar 05 2024 10:11:12 GMT+0100 (Central European Standard Time)', '2024-3-5 10:11:12 @1'],
    ['Mar  5 10:11:12', '3-5 10:11:12'],
    ['Sept. 21st, 2024 at 6:05 p.m.', '2024-9-21 18:5'],
    ['1st of May 1999', '1999-5-1'],
    ['05MAR2024', '2024-3-5'],
    ['5 Mar 99', '1999-3-5'],
    ['March 2024', '2024-3'],
    ['25.04.2025', '2025-4-25'],
    ['4/25/25 12:00 AM', '2025-4-25 0:0'],
    ['6pm', '18:0'],
    ['Dienstag, 5. März 2024', '2024-3-5', 'de'],
    ['5 de marzo de 2024', '2024-3-5', 'es'],
    ['5 марта 2024', '2024-3-5', 'ru'],
  ];
  for (const [written, fields, locale] of rows) {
    it(`reads ${written}`, () => {
      const text = `see (${written}), then`;
      const found = Array.from(findDates(text, locale), (date) => [
        text.slice(date.start, date.end),
        shown(date.fields),
      ]);
      assert.deepEqual(found, [[written, fields]]);
    });
  }

  it('passes over what is no date', () => {
    const text = '2023-02-29 13/13/2024 10.1.12.20 v1.2.2024 25:00 aa:10:11 1:2 Marching 5 555-12-1234 12024-01-01';
    assert.deepEqual([...findDates(text)], []);
  });

  it('takes the end of a range for no offset', () => {
    const found = Array.from(findDates('10:00-11:30 10:00:00-11:30:00'), ({ fields }) => shown(fields));
    assert.deepEqual(found, ['10:0', '11:30', '10:0:0', '11:30:0']);
  });

  it('gives both orders of a numeric date, or says which it shows', () => {
    const date = readDate('03/04/2025');
    assert.deepEqual([fieldsIn(date, 'dayFirst').day, fieldsIn(date, 'monthFirst').day], [3, 4]);
    assert.equal(fieldsIn(date, undefined), undefined);
    assert.deepEqual([readDate('25/04/2025').shows, readDate('04/25/2025').shows], ['dayFirst', 'monthFirst']);
  });

  it('reads what JavaScript writes', () => {
    holds(seconds, fc.constantFrom('toISOString', 'toUTCString'), (moment, method) => {
      assert.deepEqual(momentsOf(readDate(new Date(moment * 1000)[method]()).fields, UTC), [moment]);
    });
  });
});

describe('a date pattern', () => {
  const fields = fieldsAt(1609632245, zoneNamed('Asia/Kolkata'), '5');
  const rows = [
    ["EEEE, MMMM do, yy 'at' h:mm a", 'Sunday, January 3rd, 21 at 5:34 AM'],
    ['yyyy-MM-ddTHH:mm:ss.SSSXXX', '2021-01-03T05:34:05.500+05:30'],
    ["YYYY-'W'ww-e QQQ", '2020-W53-7 Q1'],
    ["yyyy-DDD Z O VV ''", "2021-003 +0530 GMT+5:30 Asia/Kolkata '"],
    ['d MMMM, LLLL', '3 января, январь', 'ru'],
  ];
  for (const [pattern, written, locale] of rows) {
    it(`writes ${pattern}`, () => assert.equal(datePattern(pattern, locale).write(fields), written));
  }

  const refusals = [
    ['YYYY-MM-DD', '"yyyy-MM-dd"'],
    ['dd/mm/yyyy', '"dd/MM/yyyy"'],
    ['dddd, MMMM Do h:mm A', '"EEEE, MMMM do h:mm a"'],
    ['HH:MM:SS', '"HH:mm:ss"'],
    ['%Y-%m-%d', 'strftime'],
    ['d MMM at H', 'single quotes'],
    ["h 'o", 'not closed'],
  ];
  for (const [pattern, words] of refusals) {
    it(`refuses ${pattern}`, () =>
      assert.throws(
        () => datePattern(pattern),
        ({ message }) => message.includes(words),
      ));
  }

  it("agrees with Intl on a zone's clock", () => {
    const pattern = datePattern('yyyy-MM-dd HH:mm:ss');
    const zones = ['America/New_York', 'Australia/Lord_Howe', 'Asia/Kathmandu', 'Africa/Monrovia'].map((timeZone) => ({
      zone: zoneNamed(timeZone),
      intl: new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short', timeStyle: 'medium' }),
    }));
    holds(seconds, fc.constantFrom(...zones), (moment, { zone, intl }) => {
      assert.equal(pattern.write(fieldsAt(moment, zone)), intl.format(moment * 1000));
    });
  });
});
