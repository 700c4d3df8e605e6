import assert from 'node:assert/strict';
import { parse } from 'acorn';
import MarkdownIt from 'markdown-it';
import { apply } from '../../../src/core';
import { holdsForMost, realFiles } from './sample';

/** `REAL_FILES=1000 npx mocha` tries more. */
const AMOUNT = Number(process.env.REAL_FILES ?? 60);
const WIDTHS = [30, 72];

const markdown = new MarkdownIt({ html: true, linkify: true });
const wrap = (text, width, language) => apply(text, [{ transform: 'wrapLines', width }], { language });

/** The page as a browser shows it: outside `pre`, any white space is one space, and none between ideographs. */
const pageOf = (text) =>
  markdown
    .render(text)
    .split(/(<pre[^]*?<\/pre>)/)
    .map((part, index) =>
      index % 2 ? part : part.replace(/\s+/g, ' ').replace(/(?<=[^\0-\u2000]) | (?=[^\0-\u2000])/g, ''),
    );

/** All of a page but its prose. */
const markupOf = (text) =>
  markdown
    .parse(text, {})
    .flatMap((token) => token.children ?? token)
    .filter(({ type }) => type !== 'text')
    .map(({ type, content, attrs }) => {
      const kept = type === 'html_block' ? content.match(/<[^>]*>/g) : type === 'image' ? '' : content;
      return [type, kept, attrs];
    });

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

  it('render to the same page after Wrap Lines', () => {
    holdsForMost(files, ({ text }) => {
      const page = pageOf(text);
      for (const width of WIDTHS) assert.deepEqual(pageOf(wrap(text, width, 'markdown')), page);
    });
    assert.ok(files.filter(({ text }) => wrap(text, 30, 'markdown') !== text).length > files.length * 0.8);
  });

  it('are the same wrapped twice as once', () => {
    holdsForMost(files, ({ text }) => {
      for (const width of WIDTHS) {
        const once = wrap(text, width, 'markdown');
        assert.equal(wrap(once, width, 'markdown'), once);
      }
    });
  });

  it('keep their code, links and tags after Curl Quotes', () => {
    const curl = (text) => apply(text, ['curlQuotes'], { language: 'markdown' });
    holdsForMost(files, ({ text }) => assert.deepEqual(markupOf(curl(text)), markupOf(text)));
    assert.ok(files.filter(({ text }) => curl(text) !== text).length > files.length / 5);
  });
});

describe('real JavaScript files', () => {
  let files;
  before(() => (files = realFiles(/\.[cm]?js$/, AMOUNT, isScript)));

  it('keep their code and the words of their comments after Wrap Lines and Curl Quotes', () => {
    holdsForMost(files, ({ text }) => {
      const curled = apply(text, ['curlQuotes'], { language: 'javascript' });
      assert.deepEqual(readScript(wrap(curled, 50, 'javascript')), readScript(text));
    });
    assert.ok(files.filter(({ text }) => wrap(text, 50, 'javascript') !== text).length > files.length * 0.7);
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
