import assert from 'node:assert/strict';
import { parse } from 'acorn';
import MarkdownIt from 'markdown-it';
import { apply } from '../../../src/core';
import { holdsForMost, realFiles } from './sample';

const markdown = new MarkdownIt({ html: true });
const inPage = (text, step) => apply(text, [step], { language: 'markdown' });

/** Each table as rows of cells, and the page without its tables. */
function readPage(text) {
  const tables = [];
  const tokens = markdown.parse(text, {});
  tokens.forEach(({ type, attrs }, index) => {
    if (type === 'table_open') tables.push([]);
    if (type === 'tr_open') tables.at(-1).push([]);
    if (type === 'th_open' || type === 'td_open')
      tables
        .at(-1)
        .at(-1)
        .push({ attrs, text: tokens[index + 1].content });
  });
  return { tables, rest: markdown.render(text).replace(/<table>[^]*?<\/table>/g, '') };
}

describe('real Markdown pages with tables', () => {
  let pages;
  before(() => {
    pages = realFiles(/\.md$/i, 50, (text) => /-:? ?\| ?:?-/.test(text) && readPage(text).tables.length > 0);
  });

  it('render as they did when their tables are aligned', () => {
    holdsForMost(pages, ({ text }) =>
      assert.equal(markdown.render(inPage(text, 'alignColumns')), markdown.render(text)),
    );
  });

  it('have only their columns reordered', () => {
    holdsForMost(pages, ({ text }) => {
      const { tables, rest } = readPage(text);
      const reordered = tables.map((rows) => rows.map((cells) => [cells.at(-1), cells[0]]));
      assert.deepEqual(readPage(inPage(text, { transform: 'keepFields', range: '-1,1' })), { tables: reordered, rest });
    });
  });

  it('have only their tables transposed', () => {
    const textsOf = (page) => readPage(page).tables.map((rows) => rows.map((cells) => cells.map(({ text }) => text)));
    holdsForMost(pages, ({ text }) => {
      const turned = textsOf(text).map((rows) => rows[0].map((_, column) => rows.map((cells) => cells[column])));
      // A cell beyond the header is not rendered, but it is kept, as one more row.
      const found = textsOf(inPage(text, 'transpose')).map((rows, index) => rows.slice(0, turned[index]?.length));
      assert.deepEqual(found, turned);
    });
  });
});

describe('real JavaScript files', () => {
  const treeOf = (text) =>
    JSON.stringify(parse(text, { ecmaVersion: 'latest', allowReturnOutsideFunction: true }), (name, value) =>
      name === 'start' || name === 'end' ? undefined : typeof value === 'bigint' ? String(value) : value,
    );
  const isScript = (text) => {
    try {
      return (
        /^\s*(?:var|const) \w+ = .*\n\s*(?:var|const) \w{9}/m.test(text) && !/.{300}/.test(text) && treeOf(text) !== ''
      );
    } catch {
      return false;
    }
  };

  it('mean the same when aligned on an operator, a comma or a comment', () => {
    holdsForMost(realFiles(/\.js$/, 50, isScript), ({ text }) => {
      const steps = ['=', ':', ',', '//'].map((delimiter) => ({ transform: 'alignColumns', delimiter }));
      const aligned = apply(text, steps, { language: 'javascript' });
      assert.notEqual(aligned, text);
      assert.equal(treeOf(aligned), treeOf(text));
    });
  });
});
