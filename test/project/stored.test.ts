import assert from 'node:assert/strict';
import { apply } from '../../src/core';
import { History } from '../../src/editor/settings/history';

// What a window stored in format 1. It must open in every later release: add to this file, and never edit this value.
const FORMAT_1 = {
  'v1.lastRun': { steps: ['trim', { transform: 'slug', separator: '_' }], scope: 'line', output: 'clipboard' },
  'v1.recent': ['slug', 'pipeline:Tidy'],
  'v1.answers.replace': { find: 'a+', regex: true, with: 'b' },
};

const WITH_A_SECOND_TEXT = {
  'v1.lastRun': { steps: [{ transform: 'combineLines', operation: 'intersection', other: 'ash\noak' }] },
};

function historyOver(values) {
  const stored = structuredClone(values);
  const store = { get: (key) => stored[key], update: async (key, value) => void (stored[key] = value) };
  return { stored, history: new History(store) };
}

describe('what is stored between windows', () => {
  it('opens whole from format 1', () => {
    const { history } = historyOver(FORMAT_1);
    assert.deepEqual([history.lastRun, history.recent, history.answersFor('replace')], Object.values(FORMAT_1));
    assert.equal(apply(' A b ', history.lastRun.steps), 'a_b');
  });

  it('is written in format 1', () => {
    const { history, stored } = historyOver({});
    history.rememberRun(FORMAT_1['v1.lastRun']);
    for (const key of ['slug', 'pipeline:Tidy', 'slug']) history.rememberUse(key);
    history.rememberAnswers('replace', { find: 'x', with: 'b' });
    history.rememberAnswers('replace', { find: 'a+', regex: true });
    assert.deepEqual(stored, FORMAT_1);
  });

  it('opens a second text that was stored itself, and not by where it is', () => {
    assert.equal(apply('oak\nelm', historyOver(WITH_A_SECOND_TEXT).history.lastRun.steps), 'oak');
  });

  it('keeps a very large run for this window only, and no older one in its place', () => {
    const { history, stored } = historyOver(FORMAT_1);
    const large = { steps: [{ transform: 'compare', other: 'a'.repeat(100_000) }] };
    history.rememberRun(large);
    assert.deepEqual([history.lastRun, stored['v1.lastRun']], [large, undefined]);
  });

  it('counts as nothing when it has the wrong shape', () => {
    const { history } = historyOver({ 'v1.lastRun': 7, 'v1.recent': [7, 'slug'], 'v1.answers.slug': [] });
    assert.deepEqual([history.lastRun, history.recent, history.answersFor('slug')], [undefined, ['slug'], {}]);
  });
});
