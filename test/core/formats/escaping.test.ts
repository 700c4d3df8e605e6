import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { runInNewContext } from 'node:vm';
import { parse as parseYaml } from 'yaml';
import { apply, escapeSteps } from '../../../src/core';
import { escapingAt } from '../../../src/core/formats/surroundings/escaping';
import { spotBetween } from '../../../src/core/formats/surroundings/spot';
import { writeStep } from '../../../src/core/run/steps';

const AWKWARD = 'it\'s "C:\\new" ${x} `y` $z #{w} {v}\tend\nnext é';

function paste(language: string, marked: string, text: string) {
  const [before, after] = marked.split('‸');
  const escaping = escapingAt(spotBetween({ language, before, after }));
  return escaping && before + apply(text, escapeSteps(escaping, text).map(writeStep)) + after;
}

describe('escaping for the literal at a caret', () => {
  it('gives the text back when the language reads it', () => {
    for (const literal of ['"‸"', "'‸'", '`‸`', '`${""}‸${`${""}`}`', '`${`${""}`}‸`'])
      assert.equal(runInNewContext(paste('javascript', literal, AWKWARD)), AWKWARD);
    assert.ok(runInNewContext(paste('typescript', 'x = /^‸$/', AWKWARD)).test(AWKWARD));
    assert.equal(JSON.parse(paste('jsonc', '["‸"]', AWKWARD))[0], AWKWARD);
    assert.equal(parseYaml(paste('yaml', 'a: "‸"', AWKWARD)).a, AWKWARD);
    assert.equal(parseYaml(paste('yaml', "a: '‸'", "it's \\")).a, "it's \\");
  });

  it('does so in a shell', function () {
    if (process.platform === 'win32') this.skip();
    for (const literal of ['"‸"', "'‸'"])
      assert.equal(String(execFileSync('sh', ['-c', paste('shellscript', `printf %s ${literal}`, AWKWARD)])), AWKWARD);
  });

  for (const [language, marked, text, expected] of [
    ['python', 'f"{a}‸"', '{"}', String.raw`f"{a}{{\"}}"`],
    ['python', 'x = "a‸', '\n', String.raw`x = "a\n`],
    ['csharp', '@"‸"', 'C:\\"', '@"C:\\"""'],
    ['csharp', '$"‸"', '{"}', String.raw`$"{{\"}}"`],
    ['kotlin', '"‸"', '$a\n', String.raw`"\$a\n"`],
    ['php', "<?php '‸';", `'$a"`, String.raw`<?php '\'$a"';`],
    ['sql', "where a = 'b‸'", "'s", "where a = 'b''s'"],
    ['go', '"‸"', '"\n', String.raw`"\"\n"`],
    ['markdown', '```json\n"‸"\n```', '"', '```json\n"\\""\n```'],
  ])
    it(`${language}: ${JSON.stringify(marked)}`, () => assert.equal(paste(language, marked, text), expected));

  it('offers nothing outside a literal, or in a raw one', () => {
    for (const [language, marked] of [
      ['javascript', '‸"a"'],
      ['javascript', '"a"‸'],
      ['javascript', '// "‸"'],
      ['javascript', '`${‸}`'],
      ['python', 'r"‸"'],
      ['python', 'f‸"a"'],
      ['go', '`‸`'],
      ['markdown', 'She said "‸"'],
      [undefined, '"‸"'],
    ])
      assert.equal(paste(language, marked, 'a'), undefined, marked);
  });
});
