import assert from 'node:assert/strict';
import { parse } from 'acorn';
import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { apply } from '../../../src/core';
import { holds } from '../arbitraries';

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
    holds(scripts, widths, (text, width) => {
      const once = wrap(text, width, 'javascript');
      assert.equal(wrap(once, width, 'javascript'), once);
    });
  });
});
