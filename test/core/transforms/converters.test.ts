import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import fc from 'fast-check';
import { parse as parseYaml } from 'yaml';
import { apply, TextwrightError } from '../../../src/core';
import { readSteps } from '../../../src/core/readSteps';
import { languageAfter } from '../../../src/core/run/pipeline';
import { anyText, holds, textOf } from '../arbitraries';

const LOOK_ALIKES = [
  ...['', ' ', '0', '2', '10', '007', '-0', '1.10', '1e3', '0x1F', '0o7', '1_000', '.5', '.inf', 'NaN', '12:30'],
  ...['true', 'False', 'no', 'on', 'y', 'null', '~', 'None', '2024-01-05', '2024-01-05T09:30:00Z'],
  ...['__proto__', 'constructor', '<<', '=', '---', '...', '- a', 'a: b', 'a #b', '*a', '&a', '!a', 'a.b', '[a]'],
];
const text = fc.oneof(fc.constantFrom(...LOOK_ALIKES), anyText, textOf([...'a \n\t#-:', '---'], 8));
const number = fc.oneof(
  fc.bigInt().map(String),
  fc.stringMatching(/^-?(0|[1-9]\d{0,24})\.\d{1,30}([eE][+-]?\d{1,2})?$/),
);
const scalar = fc.oneof(text.map(JSON.stringify), number, fc.constantFrom('true', 'false'));

/** JSON is drawn as text, since an object would round its numbers and move keys such as `2`. */
const objectOf = (value) =>
  fc
    .uniqueArray(fc.tuple(text, value), { selector: ([name]) => name, maxLength: 4 })
    .map((members) => `{${members.map(([name, written]) => `${JSON.stringify(name)}:${written}`).join()}}`);
const arrayOf = (value, minLength = 0) =>
  fc.array(value, { minLength, maxLength: 4 }).map((items) => `[${items.join()}]`);
const treeOf = (leaf) =>
  fc.letrec((tie) => ({ value: fc.oneof({ maxDepth: 3 }, leaf, objectOf(tie('value')), arrayOf(tie('value'))) })).value;

const anyJson = treeOf(fc.oneof(scalar, fc.constant('null')));
const indent = fc.integer({ min: 1, max: 8 });
const thereAndBack = (json, there, back) => apply(json, [there, { transform: back, indent: 0 }]);

describe('the converters', () => {
  it('take JSON to YAML and back with every digit, key and place', () => {
    holds(anyJson, indent, (json, indent) => {
      assert.equal(thereAndBack(json, { transform: 'jsonToYaml', indent }, 'yamlToJson'), json);
    });
  });

  it('write text that a reader of YAML 1.1 takes for the same', () => {
    holds(fc.array(text), (texts) => {
      assert.deepEqual(parseYaml(apply(JSON.stringify(texts), ['jsonToYaml']), { version: '1.1' }), texts);
    });
  });

  it('take JSON to TOML and back with every digit, key and place', () => {
    holds(objectOf(treeOf(scalar)), indent, (json, indent) => {
      fc.pre(json !== '{}');
      assert.equal(thereAndBack(json, { transform: 'jsonToToml', indent }, 'tomlToJson'), json);
    });
  });

  it('take JSON to a query and back', () => {
    const value = text.map(JSON.stringify);
    holds(objectOf(fc.oneof(value, arrayOf(value, 2))), (json) => {
      fc.pre(json !== '{}');
      assert.equal(apply(json, ['jsonToQuery', 'queryToJson', 'minifyJson']), json);
    });
  });

  it('repair nothing in JSON, and find it inside a string or a fence', () => {
    holds(fc.oneof(objectOf(anyJson), arrayOf(anyJson)), (json) => {
      const inString = JSON.stringify(json);
      for (const given of [json, inString, JSON.stringify(inString), `~~~json\n${json}\n~~~`]) {
        assert.equal(apply(given, [{ transform: 'repairJson', indent: 0 }]), json);
      }
    });
  });

  it('repair an object as Node prints it', () => {
    const whole = { depth: null, maxArrayLength: null, maxStringLength: null };
    holds(fc.array(fc.jsonValue({ stringUnit: 'binary-ascii' })), (drawn) => {
      const value = JSON.parse(JSON.stringify(drawn).replaceAll('__proto__', 'proto'));
      assert.deepEqual(JSON.parse(apply(inspect(value, whole), ['repairJson'])), value);
    });
  });

  it('change only the whitespace between the elements of XML', () => {
    const leaf = fc.constantFrom(
      '<e/>',
      '<e a="1 >  2"/>',
      '<!-- <e> -->',
      '<e> x &amp; <f/> </e>',
      '<e><![CDATA[ < ]]></e>',
    );
    const { element } = fc.letrec((tie) => ({
      element: fc
        .array(fc.oneof({ maxDepth: 3 }, leaf, tie('element')), { maxLength: 4 })
        .map((children) => `<e>${children.join('')}</e>`),
    }));
    holds(element, indent, (xml, indent) => {
      assert.equal(apply(xml, [{ transform: 'formatXml', indent }, 'minifyXml']), xml);
    });
  });

  for (const [id, marks] of Object.entries({
    yamlToJson: ['a', '1', ': ', '- ', '? ', '\n', '  ', '&a ', '*a', '<<', '!!int ', '---', ...'[]{},"\'|>#'],
    tomlToJson: ['a', '1', ' = ', '\n', '"""', '2024-01-05', ...'[]{},."\'#\\'],
    repairJson: ['a', '1', ' ', '\n', '```', '//', '/*', 'Decimal', ...'[]{}(),:+"\'`\\'],
    formatXml: ['<a>', '</a>', '<a b="', '<!--', '-->', '<![CDATA[', ']]>', '<?', '<!DOCTYPE a [', ...'"/>&;a \n'],
    queryToJson: ['https://', 'GET ', 'amp;', '%C3', '%A9', ...'a?#=&%+" \n'],
  })) {
    it(`give a jumble of marks a result or a refusal with its place, in ${id}`, () => {
      holds(textOf(marks, 12), (jumble) => {
        try {
          const result = apply(jumble, [id]);
          if (id.endsWith('Json') && jumble.trim() !== '') JSON.parse(result);
        } catch (error) {
          if (!(error instanceof TextwrightError)) throw error;
          assert.match(error.message, /^Line \d+, column \d+: /);
        }
      });
    });
  }

  it('give their result its own language', () => {
    const languages = {
      json: ['yamlToJson', 'tomlToJson', 'repairJson', 'queryToJson'],
      yaml: ['jsonToYaml'],
      toml: ['jsonToToml'],
      xml: ['formatXml', 'minifyXml'],
      plaintext: ['jsonToQuery'],
      html: ['markdownToHtml'],
      markdown: ['htmlToMarkdown'],
    };
    for (const [language, ids] of Object.entries(languages)) {
      for (const id of ids) assert.equal(languageAfter(readSteps([id])), language);
    }
  });
});
