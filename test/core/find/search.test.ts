import assert from 'node:assert/strict';
import { catalogue } from '../../../src/core';
import { Search } from '../../../src/core/find/search';
import { allEntries } from '../../../src/core/find/suggest';
import { meaningOf } from '../../../src/core/find/terms';
import { checkStep } from '../../../src/core/run/steps';
import { phrasesIn, placesOf, shareWithin } from './phrases';

describe('the search', () => {
  const search = new Search();
  const titlesFor = (query, among = search) => among.find(query).rows.map(({ title }) => title);

  it('puts the right row first for everyday phrases', () => {
    const missed = placesOf(search, phrasesIn('everyday.txt')).filter(({ place }) => place > 1);
    assert.deepEqual(
      missed.map(({ query }) => query),
      [],
    );
  });

  for (const file of ['tuning.txt', 'heldBack.txt']) {
    it(`puts the right row first for 85% of ${file}, and among the first three for 95%`, () => {
      const places = placesOf(search, phrasesIn(file));
      assert.ok(shareWithin(places, 1) >= 0.85, `First: ${shareWithin(places, 1)}`);
      assert.ok(shareWithin(places, 3) >= 0.95, `Among three: ${shareWithin(places, 3)}`);
    });
  }

  it('finds each row first by its title, which is its own, and whose options are sound', () => {
    for (const entry of allEntries()) {
      checkStep(entry.step);
      assert.equal(search.find(entry.title).rows[0].id, entry.id);
    }
  });

  it('finds each transform by its id', () => {
    const missed = catalogue.filter(
      ({ id }) =>
        !search
          .find(id)
          .rows.slice(0, 2)
          .some(({ step }) => step.transform.id === id),
    );
    assert.deepEqual(
      missed.map(({ id }) => id),
      [],
    );
  });

  it('lists each row for each of its keywords', () => {
    const missed = allEntries().flatMap(({ id, keywords = [] }) =>
      keywords.filter((keyword) => !search.find(keyword).rows.some((row) => row.id === id)).map((word) => [id, word]),
    );
    assert.deepEqual(missed, []);
  });

  it("leads from a choice's name to a row that has it set, and never to the transform's default", () => {
    const missed = [];
    for (const { id, title, options = {} } of catalogue) {
      for (const [name, option] of Object.entries(options).filter(
        ([, { type, unlisted }]) => type === 'choice' && !unlisted,
      )) {
        for (const choice of Object.keys(option.choices).filter(
          (choice) => choice !== option.default && meaningOf(choice),
        )) {
          const query = `${title} ${choice}`;
          const { step } = search.find(query).rows.find((row) => row.step.transform.id === id);
          if (step.options[name] !== choice) missed.push(query);
        }
      }
    }
    assert.deepEqual(missed, []);
  });

  it('minds the direction', () => {
    assert.equal(titlesFor('json to csv')[0], 'Convert JSON to CSV');
    assert.equal(titlesFor('json from csv')[0], 'Convert CSV to JSON');
  });

  it('sets two choices at once', () => {
    assert.deepEqual(search.find('sort versions descending').rows[0].step.options, {
      order: 'semver',
      descending: true,
    });
  });

  it('lets recent use break a tie, and no more', () => {
    const saved = ['Guests east', 'Guests west'].map((title) => ({ id: title, title }));
    const used = new Search(saved, ['Guests west', 'upperCase']);
    assert.equal(titlesFor('guests', new Search(saved))[0], 'Guests east');
    assert.equal(titlesFor('guests', used)[0], 'Guests west');
    assert.equal(titlesFor('lower case', used)[0], 'Lower Case');
  });

  it('finds a saved pipeline by its words in any order, with a typo, and in any script', () => {
    const saved = new Search(['Tidy the guest list', '整理名单'].map((title) => ({ id: title, title })));
    assert.equal(titlesFor('gusets tidy', saved)[0], 'Tidy the guest list');
    assert.equal(titlesFor('名单', saved)[0], '整理名单');
  });

  it('says when nothing fits, and still gives the nearest', () => {
    assert.deepEqual(search.find('qwzx jjkk'), { rows: [], fits: false });
    const { rows, fits } = search.find('play chess against my json opponent');
    assert.ok(!fits && rows.length > 0);
  });
});
