import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import MarkdownIt from 'markdown-it';
import { apply } from '../../../src/core';
import { holdsForMost, realFiles } from './sample';

/** `REAL_FILES=1000 npx mocha` tries more. */
const AMOUNT = Number(process.env.REAL_FILES ?? 60);

const markdown = new MarkdownIt({ html: true, linkify: true });
const run = (text, step) => apply(text, [step], { language: 'markdown' });
const oneSpaced = (text) => text.replace(/\s+/g, ' ').replace(/(?<=[^\0-\u2000]) | (?=[^\0-\u2000])/g, '');

/** A page's blocks, code, links, tags and definitions: all but its prose and its soft line breaks. */
function markupOf(text) {
  const env = { references: undefined };
  const tokens = markdown
    .parse(text, env)
    .flatMap((token) => token.children ?? token)
    .filter(({ type }) => type !== 'text' && type !== 'softbreak')
    .map(({ type, content, attrs, info }) => {
      const kept = type === 'html_block' ? content.match(/<[^>]*>/g) : type === 'image' ? '' : content;
      return [type, kept, attrs, info];
    });
  return { tokens, definitions: env.references };
}

describe('real README files', () => {
  let files;
  before(() => (files = realFiles(/readme\.md$/i, AMOUNT)));

  for (const step of ['titleCase', 'sentenceCase', 'nameCase', 'splitSentences']) {
    it(`keep their code, links and tags after ${step}`, () => {
      let changed = 0;
      holdsForMost(files, ({ text }) => {
        const result = run(text, step);
        changed += Number(result !== text);
        assert.deepEqual(markupOf(result), markupOf(text));
      });
      assert.ok(changed > files.length / 2);
    });
  }

  it('render to the same page after splitSentences, which then has no more to do', () => {
    holdsForMost(files, ({ text }) => {
      const result = run(text, 'splitSentences');
      assert.equal(oneSpaced(markdown.render(result)), oneSpaced(markdown.render(text)));
      assert.equal(run(result, 'splitSentences'), result);
    });
  });
});

describe('real messages in other languages', () => {
  const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
  const misread = (text) =>
    Array.from(Buffer.from(text), (byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte)).join('');
  const fix = (text) => apply(text, ['fixMojibake']);

  for (const language of ['cs', 'de', 'fr', 'ja', 'ko', 'pl', 'pt-br', 'ru', 'tr', 'zh-cn']) {
    it(`stay as they are after fixMojibake, and are mended once garbled: ${language}`, () => {
      const path = `node_modules/typescript/lib/${language}/diagnosticMessages.generated.json`;
      const messages = Object.values<string>(JSON.parse(readFileSync(path, 'utf8'))).slice(0, 300);
      const sound = messages.flatMap((message) => [message, message.toUpperCase().replaceAll(' ', '\u00a0')]);
      for (const message of sound) assert.equal(fix(message), message);
      holdsForMost(
        messages.map((text) => ({ path, text })),
        ({ text }) => assert.equal(fix(misread(text)), text),
      );
    });
  }
});
