import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { apply } from '../../../src/core';
import { markupOf, pageOf, plainLinesOf } from './markdown';
import { holdsForMost, realFiles } from './sample';

/** `REAL_FILES=1000 npx mocha` tries more. */
const AMOUNT = Number(process.env.REAL_FILES ?? 60);

const run = (text, step) => apply(text, [step], { language: 'markdown' });

/** What each transform must leave none of in plain prose. */
const LEFT_UNDONE = {
  titleCase: / (?:the|and|is) /,
  nameCase: / (?:the|and|is) /,
  sentenceCase: /[a-z] [A-Z][a-z]{3,} /,
  splitSentences: /[a-z]{5}\. [A-Z][a-z]/,
  curlQuotes: /'/,
};

describe('real README files', () => {
  let files;
  before(() => (files = realFiles(/readme\.md$/i, AMOUNT)));

  for (const [step, undone] of Object.entries(LEFT_UNDONE)) {
    it(`have their prose changed by ${step}, and keep their code, links and tags`, () => {
      const linesToDo = (text) => plainLinesOf(text).filter((line) => undone.test(line));
      assert.ok(files.some(({ text }) => linesToDo(text).length > 0));
      holdsForMost(files, ({ text }) => {
        const result = run(text, step);
        assert.deepEqual(markupOf(result), markupOf(text));
        assert.deepEqual(linesToDo(result), []);
      });
    });
  }

  it('render to the same page after splitSentences, which then has no more to do', () => {
    holdsForMost(files, ({ text }) => {
      const result = run(text, 'splitSentences');
      assert.deepEqual(pageOf(result), pageOf(text));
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
