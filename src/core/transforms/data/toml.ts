import { readJson } from '../../formats/json/tree';
import { readToml } from '../../formats/toml/readToml';
import { writeToml } from '../../formats/toml/writeToml';
import { defineTransform } from '../../run/transform';
import { isToml } from '../signs/data';
import { asJson, conversion, JSON_INDENT } from './conversion';

export const jsonToToml = defineTransform({
  id: 'jsonToToml',
  title: 'Convert JSON to TOML',
  summary: 'Writes a JSON object as TOML, with every digit and the keys in their order.',
  details: 'An object that a plain key follows gets dotted keys, as a header would have to move it. A null is refused.',
  keywords: ['json to toml', 'to toml'],
  options: { indent: { ...JSON_INDENT, description: 'Spaces before the items of a long array.' } },
  examples: [{ input: '{"title":"Tides","port":{"depth":11}}', output: 'title = "Tides"\n\n[port]\ndepth = 11' }],
  languageAfter: () => 'toml',
  prepare: ({ indent }, context) =>
    conversion(readJson, (value, source) => writeToml(value, ' '.repeat(indent), source, context.note), context),
});

export const tomlToJson = defineTransform({
  id: 'tomlToJson',
  title: 'Convert TOML to JSON',
  summary: 'Writes TOML as JSON, with every digit and the keys in their order.',
  details:
    'Dates and times become strings, as they are written. `inf`, `nan` and a string of over 100,000 characters are refused.',
  keywords: ['toml to json', 'from toml', 'parse toml', 'check toml'],
  suits: (glimpse) => isToml(glimpse) && 'likely',
  options: { indent: JSON_INDENT },
  examples: [{ input: '[port]\ndepth = 1_100', options: { indent: 0 }, output: '{"port":{"depth":1100}}' }],
  languageAfter: () => 'json',
  prepare: ({ indent }, context) => conversion(readToml, asJson(indent), context),
});
