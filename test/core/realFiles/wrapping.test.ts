import assert from 'node:assert/strict';
import { parse } from 'acorn';
import { apply } from '../../../src/core';
import { pageOf, plainLinesOf } from './markdown';
import { holdsForMost, realFiles } from './sample';

/** `REAL_FILES=1000 npx mocha` tries more. */
const AMOUNT = Number(process.env.REAL_FILES ?? 60);
const WIDTHS = [30, 72];
/** The first line of a comment, if it is nothing but words. */
const OPENING_SENTENCE = /(?<=\/\*\*\n|[;{}\n]\n)[ \t]*(?:\/\/|\*) (?!Copyright)[A-Z][a-z]+(?:,? [a-zA-Z]+)+\.?$/gm;

const wrap = (text, width, language) => apply(text, [{ transform: 'wrapLines', width }], { language });

/** Lines of words that are too long, though they could be broken. */
const overlong = (lines, width) => lines.filter((line) => line.length > width && / [a-z]+ [a-z]+ /.test(line));

function readScript(text) {
  const [tokens, comments] = [[], []];
  const options = { allowReturnOutsideFunction: true, allowImportExportEverywhere: true, locations: true };
  parse(text, { ecmaVersion: 'latest', ...options, onToken: tokens, onComment: comments });
  return {
    // Where a line of code ends matters too.
    code: tokens.map(({ start, end, loc }, index) => [
      text.slice(start, end),
      loc.start.line === tokens[index - 1]?.loc.end.line,
    ]),
    words: comments.flatMap(({ value }) => value.match(/[\p{L}\p{N}]+/gu) ?? []),
  };
}

function isScript(text) {
  try {
    return readScript(text).words.length > 50;
  } catch {
    return false;
  }
}

describe('real Markdown files', () => {
  let files;
  before(() => (files = realFiles(/\.md$/i, AMOUNT)));

  it('fit the width after Wrap Lines, and render to the same page', () => {
    holdsForMost(files, ({ text }) => {
      const page = pageOf(text);
      for (const width of WIDTHS) {
        const wrapped = wrap(text, width, 'markdown');
        assert.deepEqual(pageOf(wrapped), page);
        assert.deepEqual(overlong(plainLinesOf(wrapped), width), []);
      }
    });
    assert.ok(files.some(({ text }) => overlong(plainLinesOf(text), 72).length > 0));
  });

  it('are the same wrapped twice as once', () => {
    holdsForMost(files, ({ text }) => {
      for (const width of WIDTHS) {
        const once = wrap(text, width, 'markdown');
        assert.equal(wrap(once, width, 'markdown'), once);
      }
    });
  });
});

describe('real JavaScript files', () => {
  let files;
  before(() => (files = realFiles(/\.[cm]?js$/, AMOUNT, isScript)));

  it('have their comments wrapped and curled, and keep their code and every word', () => {
    holdsForMost(files, ({ text }) => {
      const curled = apply(text, ['curlQuotes'], { language: 'javascript' });
      const wrapped = wrap(curled, 50, 'javascript');
      assert.deepEqual(readScript(wrapped), readScript(text));
      assert.deepEqual(overlong(wrapped.match(OPENING_SENTENCE) ?? [], 50), []);
    });
    assert.ok(files.some(({ text }) => overlong(text.match(OPENING_SENTENCE) ?? [], 50).length > 0));
  });

  it('are the same wrapped twice as once', () => {
    holdsForMost(files, ({ text }) => {
      for (const width of WIDTHS) {
        const once = wrap(text, width, 'javascript');
        assert.equal(wrap(once, width, 'javascript'), once);
      }
    });
  });
});
