import assert from 'node:assert/strict';
import { apply } from '../../../src/core';
import { suggest } from '../../../src/core/find/suggest';
import { missingOptions, writeStep } from '../../../src/core/run/steps';
import { realFiles } from '../realFiles/sample';

const GLIMPSE_LENGTH = 2000;
const base64 = (text) => Buffer.from(text).toString('base64');

function suggested(whole, language = undefined) {
  const glimpse = { text: whole.slice(0, GLIMPSE_LENGTH), language, isWhole: whole.length <= GLIMPSE_LENGTH };
  return suggest(() => glimpse);
}

const idsFor = (text, language = undefined) => suggested(text, language).map(({ step }) => step.transform.id);

const CALLS_FOR = [
  ['jwtDecode', 'Bearer eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiJhZGEifQ.c2ln'],
  ['base64Decode', base64('hello world')],
  ['base64Decode', `"${base64('admin:s3cret')}"`],
  ['base64Decode', base64('Привет, мир! '.repeat(300))],
  ['base64Decode', base64('{"user":"ana","admin":true}')],
  ['base32Decode', 'NBSWY3DPEB3W64TMMQ======'],
  ['hexDecode', '68656c6c6f20776f726c64'],
  ['gzipDecode', apply('hello world', ['gzipEncode'])],
  ['urlDecode', 'caf%C3%A9%20au%20lait'],
  ['htmlDecode', '&lt;p&gt;Tea &amp; cake&lt;/p&gt;'],
  ['formatJson', '{"id":1,"tags":["a","b"]}'],
  ['formatJson', JSON.stringify(Array.from({ length: 500 }, (_, id) => ({ id })))],
  ['repairJson', "{'name': 'Ana', 'admin': True}"],
  ['repairJson', '[{ id: 1, tags: ["a"], }]', 'javascript'],
  ['repairJson', '"{\\"id\\":7}"'],
  ['yamlToJson', 'services:\n  web:\n    image: nginx'],
  ['yamlToJson', 'ports:\n  - 80\nname: shop', 'yaml'],
  ['tomlToJson', '[package]\nname = "tides"'],
  ['formatXml', '<?xml version="1.0"?>\n<a><b id="1">x</b><c/></a>'],
  ['formatXml', `<a>${'<b>1</b>'.repeat(500)}</a>`],
  ['queryToJson', 'https://example.org/?q=tea&page=2'],
  ['csvToJson', 'name,age\nAna,31\n"Bo, Jr.",4'],
  ['csvToJson', 'name\tcity\tage\nAna\tLima\t31'],
  ['alignColumns', '| a | b |\n|---|---|\n| one | 2 |'],
  ['timestampToDate', '1700000000'],
  ['timestampToDate', '1700000000123\n1700000360000\n'],
  ['fixMojibake', 'Itâ€™s a cafÃ©'],
  ['removeInvisible', 'pass\u200bword'],
  ['removeDuplicateLines', 'pear\nfig\npear'],
  ['summarizeNumbers', '12\n7.5\n30'],
  ['evaluate', '12 * (3 + 4)'],
  ['convertColor', '#ff8000'],
  ['camelCase', 'row_count'],
  ['pascalCase', 'rowCount'],
  ['camelCase', 'nav-bar', 'css'],
];

const CALLS_FOR_NOTHING = [
  'well-known',
  'JavaScript',
  'iPhone',
  'password',
  '2024-03-05',
  '555-123-4567',
  '4155552671',
  '+44 20 7946 0958',
  '100% sure',
  'printf("%02d")',
  'Hello, world.\nGoodbye, moon.\nYes, no.',
  'e3b0c44298fc1c149afbf4c8996fb924',
  '1.5 Å–2.0 Å',
  '👩‍👩‍👧 می‌خواهم',
  '{"cut": tru',
  '{ color: red; top: 0 }',
  '{ name: user.name }',
  'From: Ana\nSubject: Tides',
  'bring:\n- boots\n- tea',
  '[user]\nname = Ana Lima',
  '<p><b>a</b><i>b</i></p>',
  'a=b',
  '',
];

describe('suggestions', () => {
  for (const [id, text, language] of CALLS_FOR) {
    it(`put ${id} first for ${JSON.stringify(text.slice(0, 30))}, and each of them runs`, () => {
      assert.equal(idsFor(text, language)[0], id);
      for (const { step } of suggested(text, language).filter(({ step }) => missingOptions(step).length === 0))
        assert.notEqual(apply(text, [writeStep(step)], { language }), text, step.transform.id);
    });
  }

  for (const text of CALLS_FOR_NOTHING) {
    it(`are none for ${JSON.stringify(text)}`, () => assert.deepEqual(idsFor(text), []));
  }

  it('offer no name style for an encoded value', () => {
    assert.deepEqual(idsFor(base64('hello world!'), 'javascript'), ['base64Decode']);
  });

  const pages = () => realFiles(/\.md$/i, 150);
  const sources = () => realFiles(/\.[cm]?js$/, 150);

  function holdsPrecision(texts, language, isRight = () => false) {
    const wrong = [...new Set(texts)].filter((text) => idsFor(text, language).some((id) => !isRight(id, text)));
    assert.ok(texts.length > 100);
    assert.ok(wrong.length <= texts.length / 500, `${wrong.length} of ${texts.length}:\n${wrong.join('\n---\n')}`);
  }

  it('are nearly never made for an ordinary word', () => {
    const words = pages().flatMap(({ text }) => text.match(/(?<=\s)[A-Za-z][a-z]+(?:-[a-z]+)*(?=\s)/g) ?? []);
    holdsPrecision([...new Set(words)], 'markdown');
  });

  it('are only name styles for a name in code', () => {
    const names = sources().flatMap(({ text }) => text.match(/(?<=(?:const|let|var|function) )\w+/g) ?? []);
    holdsPrecision([...new Set(names)], 'javascript', (id) => id.endsWith('Case'));
  });

  it('are nearly never made for a page of prose, or a paragraph of one', () => {
    const paragraphs = pages().flatMap(({ text }) => text.split('\n\n').filter((part) => /^[A-Z].* .* /.test(part)));
    holdsPrecision([...pages().map(({ text }) => text), ...paragraphs], 'markdown');
  });

  it('are nearly never made for a source file, or a few lines of one', () => {
    const stretches = sources().flatMap(({ text }) => text.match(/(?:.+\n){3,6}/g) ?? []);
    for (const language of ['javascript', undefined])
      holdsPrecision([...sources().map(({ text }) => text), ...stretches], language);
  });
});
