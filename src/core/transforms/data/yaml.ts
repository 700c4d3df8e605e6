import { readJson } from '../../formats/json/tree';
import { readYaml } from '../../formats/yaml/readYaml';
import { writeYaml } from '../../formats/yaml/writeYaml';
import { defineTransform } from '../../run/transform';
import { isYaml } from '../signs/data';
import { asJson, conversion, JSON_INDENT } from './conversion';

export const jsonToYaml = defineTransform({
  id: 'jsonToYaml',
  title: 'Convert JSON to YAML',
  summary: 'Writes JSON as YAML, with every digit and the keys in their order.',
  details:
    'Long strings are not folded. A string that YAML 1.2 or 1.1 would read as something else, such as `0042` or `no`, ' +
    'gets quotes. A repeated key is refused.',
  keywords: ['json to yaml', 'to yaml', 'yamlify'],
  options: { indent: { ...JSON_INDENT, min: 1, description: 'Spaces for each level.' } },
  examples: [{ input: '{"ports":[80,443],"zip":"0042"}', output: 'ports:\n  - 80\n  - 443\nzip: "0042"' }],
  languageAfter: () => 'yaml',
  prepare: ({ indent }, context) => conversion(readJson, (value, source) => writeYaml(value, indent, source), context),
});

export const yamlToJson = defineTransform({
  id: 'yamlToJson',
  title: 'Convert YAML to JSON',
  summary: 'Writes YAML as JSON, with every digit and the keys in their order.',
  details:
    'It reads YAML 1.2 with merge keys, and several documents are an array. What JSON cannot hold (`.inf`, a tag such ' +
    'as `!Ref`, a list as a key) is refused, and so are aliases that would make the text over 100 times as long.',
  keywords: ['yaml to json', 'from yaml', 'parse yaml', 'check yaml'],
  suits: (glimpse) => isYaml(glimpse) && 'likely',
  options: { indent: JSON_INDENT },
  examples: [{ input: 'name: shop\nports: [80]', options: { indent: 0 }, output: '{"name":"shop","ports":[80]}' }],
  languageAfter: () => 'json',
  prepare: ({ indent }, context) => conversion((text) => readYaml(text, context.note), asJson(indent), context),
});
