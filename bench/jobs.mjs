// What `peers` compares. A peer gets the whole text where it can take it, and one line at a time where it cannot.
// `expected` is a plain way to the right result on these texts, and Textwright must give exactly that.
import anyAscii from 'any-ascii';
import * as changeCase from 'change-case';
import * as toolkit from 'es-toolkit';
import lodash from 'lodash';
import Papa from 'papaparse';
import slugify from 'slugify';
import { titleCase } from 'title-case';
import voca from 'voca';

const onLines = (rewrite) => (text) => rewrite(text.split('\n')).join('\n');
const perLine = (rewrite) => onLines((lines) => lines.map((line) => rewrite(line)));

const nameStyle = (id) => ({
  step: id,
  texts: ['identifiers'],
  expected: perLine(changeCase[id]),
  peers: {
    'change-case': perLine(changeCase[id]),
    'es-toolkit': perLine(toolkit[id]),
    lodash: perLine(lodash[id]),
    voca: perLine(voca[id]),
  },
});

const { compare } = new Intl.Collator('en');
const collatorSort = onLines((lines) => lines.sort(compare));
const plainSet = onLines((lines) => [...new Set(lines)]);

const withPapa = (rewrite, delimiter) => (text) =>
  Papa.unparse(rewrite(Papa.parse(text, { delimiter: ',', newline: '\n' }).data), { delimiter, newline: '\n' });
const papaFields = withPapa((rows) => rows.map((row) => [row[3], row[0], row[1]]), ',');
const papaDelimiter = withPapa((rows) => rows, ';');

const plainSlug = (line) =>
  anyAscii(line)
    .toLowerCase()
    .replaceAll("'", '')
    .match(/[a-z\d]+/g)
    .join('-');

export const JOBS = {
  snakeCase: nameStyle('snakeCase'),
  camelCase: nameStyle('camelCase'),
  slug: {
    step: 'slug',
    texts: ['prose', 'non-Latin prose'],
    expected: perLine(plainSlug),
    peers: {
      slugify: perLine((line) => slugify(line, { lower: true, strict: true })),
      voca: perLine(voca.slugify),
    },
  },
  titleCase: {
    step: 'titleCase',
    texts: ['prose', 'non-Latin prose'],
    expected: (text) => text.replace(/(?<![\p{L}'])\p{L}/gu, (letter) => letter.toUpperCase()),
    peers: {
      'title-case': perLine(titleCase),
      voca: (text) => voca.titleCase(text, ["'"]),
      'es-toolkit': perLine(toolkit.startCase),
      lodash: perLine(lodash.startCase),
    },
  },
  removeDiacritics: {
    step: 'removeDiacritics',
    texts: ['prose'],
    expected: (text) => text.normalize('NFD').replace(/\p{M}/gu, ''),
    peers: { lodash: lodash.deburr, 'es-toolkit': toolkit.deburr, voca: voca.latinise },
  },
  sortLines: {
    step: 'sortLines',
    texts: ['prose', 'non-Latin prose', 'logs'],
    expected: collatorSort,
    peers: { 'Intl.Collator': collatorSort },
  },
  removeDuplicateLines: {
    step: 'removeDuplicateLines',
    texts: ['identifiers', 'logs'],
    expected: plainSet,
    peers: { Set: plainSet },
  },
  keepFields: {
    step: { transform: 'keepFields', range: '4,1,2' },
    texts: ['CSV'],
    expected: papaFields,
    peers: { papaparse: papaFields },
  },
  changeDelimiter: {
    step: { transform: 'changeDelimiter', to: ';' },
    texts: ['CSV'],
    expected: papaDelimiter,
    peers: { papaparse: papaDelimiter },
  },
};
