import type { Family } from '../../run/transform';
import { formatJson, minifyJson, sortJsonKeys } from './json';
import { jsonToQuery, queryToJson } from './query';
import { repairJson } from './repairJson';
import { jsonToToml, tomlToJson } from './toml';
import { formatXml, minifyXml } from './xml';
import { jsonToYaml, yamlToJson } from './yaml';

export const dataFamily: Family = {
  title: 'Data',
  transforms: [
    formatJson,
    minifyJson,
    sortJsonKeys,
    repairJson,
    jsonToYaml,
    yamlToJson,
    jsonToToml,
    tomlToJson,
    formatXml,
    minifyXml,
    queryToJson,
    jsonToQuery,
  ],
};
