import assert from 'node:assert/strict';
import { parse } from 'acorn';
import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { apply } from '../../../src/core';
import { paragraphsToWrap } from '../../../src/core/formats/prose';
import { readingAs } from '../../../src/core/formats/reading';
import { columnAfter } from '../../../src/core/text/width';
import { fill } from '../../../src/core/transforms/whitespace/wrap/fill';
import { fillByLength } from '../../../src/core/transforms/whitespace/wrap/fillByLength';
import { wordsOf } from '../../../src/core/transforms/whitespace/wrap/words';
import { holds, richText } from '../arbitraries';

const wrap = (text, width, language) => apply(text, [{ transform: 'wrapLines', width }], { language });
const widths = fc.integer({ min: 1, max: 40 });

/** Lines of words that mean something at the start or the end of a line. */
function linesOf(openings, words) {
  const word = fc.oneof(fc.constantFrom('tide', 'a', 'harbour'), fc.constantFrom(...words));
  const line = fc.tuple(fc.constantFrom(...openings), fc.array(word, { maxLength: 7 }));
  return fc
    .array(line, { maxLength: 5 })
    .map((lines) => lines.map(([opening, rest]) => `${opening}sea ${rest.join(' ')}`.trimEnd()).join('\n'));
}

describe('wrapLines on a page', () => {
  const pages = linesOf(
    ['', '', '\n', '> ', '- ', '\n1. ', '  ', '\n> - ', '\n    ', '# ', 'a. '],
    [
      '- + * 1. 2) # > = --- *** ``` ~~~ | <div> <b> </b> <br> <!-- --> \\ ** _a_ ` [ ] [a]: <a> $$ (b)'.split(' '),
      '[a b](c "d e")',
      '`a  b`',
    ].flat(),
  );
  const markdown = new MarkdownIt({ html: true });
  const render = (text) => markdown.render(text).replace(/\s+/g, ' ');

  it('leaves it rendering as it did', () => {
    holds(pages, widths, (text, width) => assert.equal(render(wrap(text, width, 'markdown')), render(text)));
  });

  it('changes nothing the second time', () => {
    holds(pages, widths, (text, width) => {
      const once = wrap(text, width, 'markdown');
      assert.equal(wrap(once, width, 'markdown'), once);
    });
  });

  it('gives the same lines on the fast path as on the plain one', () => {
    const columns = fc.nat(12);
    const frames = fc.record({ width: widths, first: columns, later: columns, closing: fc.nat(3) });
    let taken = 0;
    holds(fc.oneof(pages, richText), frames, (text, columns) => {
      for (const block of paragraphsToWrap(text, readingAs('markdown'))) {
        const frame = { ...columns, widthOf: (word) => columnAfter(word, 0, 4), canStartLine: block.canStartLine };
        const lines = fillByLength(text, block, frame);
        if (lines) assert.deepEqual(lines, [...fill(wordsOf(text, block), frame)]);
        taken += Number(lines !== undefined);
      }
    });
    assert.ok(taken > 20);
  });

  it('gives Chinese back as it was when it is joined again', () => {
    const texts = fc.array(fc.constantFrom(...'天气很好，。「」', 'API', '好 API 好', '`a`'), {
      minLength: 1,
      size: 'medium',
    });
    holds(texts, widths, (parts, width) => {
      const text = parts.join('');
      assert.equal(wrap(wrap(text, width, 'markdown'), 1000, 'markdown'), text);
    });
  });
});

describe('wrapLines on a part of a text', () => {
  it('never joins a word to one outside that part', () => {
    const lines = linesOf(['// ', '// - ', '> '], ['`a b`', '-']);
    holds(
      lines,
      fc.nat(),
      fc.nat(),
      widths,
      fc.constantFrom('javascript', 'markdown'),
      (text, a, b, width, language) => {
        const [start, end] = [a, b].map((at) => at % (text.length + 1)).sort((x, y) => x - y);
        const [before, after] = [text.slice(0, start), text.slice(end)];
        const part = apply(text.slice(start, end), [{ transform: 'wrapLines', width }], { language, before, after });
        assert.deepEqual((before + part + after).match(/\w+/g), text.match(/\w+/g));
      },
    );
  });
});

describe('wrapLines in code', () => {
  const words = '- 1. @param {a} / * // \\ Note: ``` `a` <p> x(); = eslint-disable'.split(' ');
  const scripts = fc.oneof(
    linesOf(['// ', '//', '  // ', '// - ', '//   ', 'a(); // '], words),
    linesOf([' * ', ' *', ' * @returns ', ' *   '], words).map((lines) => `/**\n${lines}\n */\na();`),
  );
  const codeOf = (text) => {
    const tokens = [];
    parse(text, { ecmaVersion: 'latest', onToken: tokens });
    return tokens.map(({ start, end }) => text.slice(start, end));
  };

  it('keeps every word of a comment inside it', () => {
    holds(scripts, widths, (text, width) => assert.deepEqual(codeOf(wrap(text, width, 'javascript')), codeOf(text)));
  });

  it('changes nothing the second time', () => {
    // Each line of a comment is judged by its looks, so the lines here are level and none can come to look like code.
    const prose = '- 1. @param / * // Note: `a` eslint-disable'.split(' ');
    const comments = fc.oneof(
      linesOf(['// ', '// - ', 'a(); // '], prose),
      linesOf([' * ', ' * @returns '], prose).map((lines) => `/**\n${lines}\n */\na();`),
    );
    holds(comments, widths, (text, width) => {
      const once = wrap(text, width, 'javascript');
      assert.equal(wrap(once, width, 'javascript'), once);
    });
  });
});
