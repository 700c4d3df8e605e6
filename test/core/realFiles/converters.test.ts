import assert from 'node:assert/strict';
import { Parser } from 'htmlparser2';
import MarkdownIt from 'markdown-it';
import { parse as parseYaml } from 'yaml';
import { apply } from '../../../src/core';
import { holdsForMost, realFiles } from './sample';

/** What a second parser hears of a page or of XML, without the whitespace. */
function heard(markup, { xmlMode }) {
  const parts = [];
  const onopentag = (...tag) => xmlMode && parts.push(JSON.stringify(tag));
  new Parser({ onopentag, ontext: (text) => parts.push(text.replace(/\s/g, '')) }, { xmlMode }).end(markup);
  return parts.join('');
}

describe('real files', () => {
  it('of JSON come back from YAML and TOML as they were', () => {
    const files = realFiles(/package\.json$/, 80, (text) => !text.includes('null'));
    holdsForMost(files, ({ text }) => {
      const expected = JSON.stringify(JSON.parse(text));
      assert.equal(JSON.stringify(parseYaml(apply(text, ['jsonToYaml']), { version: '1.1' })), expected);
      assert.equal(JSON.stringify(JSON.parse(apply(text, ['jsonToToml', 'tomlToJson']))), expected);
    });
  });

  it('of YAML give the values that the library gives by itself', () => {
    holdsForMost(
      realFiles(/\.ya?ml$/, 40, (text) => /^\w+:/m.test(text)),
      ({ text }) => {
        assert.deepEqual(JSON.parse(apply(text, ['yamlToJson'])), parseYaml(text, { merge: true }));
      },
    );
  });

  it('of XML keep their tags and text when laid out anew', () => {
    holdsForMost(realFiles(/\.(?:xml|svg)$/, 6), ({ text }) => {
      for (const id of ['formatXml', 'minifyXml']) {
        assert.equal(heard(apply(text, [id]), { xmlMode: true }), heard(text, { xmlMode: true }));
      }
    });
  });

  it('of Markdown show the same words after a trip through HTML', () => {
    const markdownIt = new MarkdownIt({ html: true });
    // The second reader knows no lists of tasks.
    holdsForMost(
      realFiles(/\.md$/i, 80, (text) => !/\[[ x]\] /i.test(text)),
      ({ text }) => {
        const html = apply(text, ['markdownToHtml']);
        const again = markdownIt.render(apply(html, ['htmlToMarkdown']));
        assert.equal(heard(again, { xmlMode: false }), heard(html, { xmlMode: false }));
      },
    );
  });
});
