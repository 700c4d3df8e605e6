import type { Family } from '../../run/transform';
import { alignColumns } from './alignColumns';
import { changeDelimiter } from './changeDelimiter';
import { csvToJson } from './csvToJson';
import { csvToMarkdown } from './csvToMarkdown';
import { jsonToCsv } from './jsonToCsv';
import { keepFields, removeFields } from './keepFields';
import { transpose } from './transpose';

export const tablesFamily: Family = {
  title: 'Tables',
  transforms: [keepFields, removeFields, changeDelimiter, alignColumns, transpose, csvToJson, jsonToCsv, csvToMarkdown],
};
