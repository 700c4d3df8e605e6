import type { Options } from '../../run/options';
import { defineTransform, type StepContext } from '../../run/transform';
import { IDENTIFIER } from '../../text/carets';
import { casingFor } from '../../text/casing';
import { quote } from '../../text/wording';
import { suitsNameIn } from '../signs/names';
import { StyledNames } from './oneStyle';
import { renaming, type Renaming } from './renaming';
import { NAME_STYLES, restyle, type NameStyle } from './restyle';
import { FOUND_STYLES, type FoundStyle } from './styleOf';

const FROM = {
  type: 'choice',
  choices: { ...FOUND_STYLES, any: 'Every style' },
  unlisted: true,
  description: 'In code, the style of the names to change; by default the commonest of the others.',
} as const;

const KEEP_ACRONYMS = {
  keepAcronyms: {
    type: 'boolean',
    description: 'Keep words in capitals as they are, unless one opens a camelCase name.',
  },
  from: FROM,
} as const satisfies Options;

const SPLIT_ACRONYMS = {
  splitAcronyms: { type: 'boolean', description: 'Start a word at each capital.' },
  from: FROM,
} as const satisfies Options;

const inStyle =
  (wanted: keyof typeof NAME_STYLES) =>
  ({ from, ...options }: Partial<NameStyle> & { from: FoundStyle | 'any' | undefined }, context: StepContext) => {
    const style = { ...NAME_STYLES[wanted], ...options };
    const casing = casingFor(context.locale);
    const inPhrases = (text: string) => restyle(text, style, casing);
    const inCode: Renaming['inCode'] = (counts, { areKeys, isName }) => {
      const names = new StyledNames(counts, areKeys);
      const chosen = from ?? names.commonest((name, [found]) => found !== wanted && inPhrases(name) !== name);
      const changing = chosen ? names.in(chosen, from !== undefined) : [];
      const [first] = changing.slice(0, 1).map(inPhrases);
      if (first && !isName(first)) context.note(`${quote(first)} is not one name in this language.`);
      return new Map(changing.map((name) => [name, inPhrases(name)]));
    };
    return renaming({ inPhrases, inCode }, context);
  };

export const camelCase = defineTransform({
  id: 'camelCase',
  title: 'Camel Case',
  summary: 'Writes names as camelCase.',
  details:
    'In every name style, words break at `_`, `-`, spaces and changes of case; `URLs` and `utf8` are one word each. ' +
    '`.` and `/` break words only in a name that has no other break. ' +
    'Tabs, other punctuation, and leading or trailing `_`, `-` and `$` stay. In a stretch of code only names of several words change, ' +
    'and only those in the style `from`; in a list of declarations those of one word do too. In JSON, YAML, TOML and ' +
    'settings files the names are the keys, and in HTML and XML those of elements and attributes. A name stays if it would become ' +
    'a keyword or another name beside it.',
  keywords: ['lower camel case', 'camelize', 'camel', 'javascript name', 'java name', 'humps'],
  suits: suitsNameIn('snake', 'kebab', 'pascal', 'constant'),
  options: KEEP_ACRONYMS,
  examples: [
    { input: 'max_retry_delay', output: 'maxRetryDelay' },
    { input: 'XML to URL', options: { keepAcronyms: true }, output: 'xmlToURL' },
  ],
  caret: IDENTIFIER,
  prepare: inStyle('camel'),
});

export const pascalCase = defineTransform({
  id: 'pascalCase',
  title: 'Pascal Case',
  summary: 'Writes names as PascalCase.',
  keywords: [
    'upper camel case',
    'pascal',
    'studly',
    'class name',
    'CapWords',
    'type name',
    'component name',
    'csharp name',
  ],
  suits: suitsNameIn('camel', 'snake', 'kebab'),
  options: KEEP_ACRONYMS,
  examples: [
    { input: 'user account', output: 'UserAccount' },
    { input: 'XML reader', options: { keepAcronyms: true }, output: 'XMLReader' },
  ],
  caret: IDENTIFIER,
  prepare: inStyle('pascal'),
});

export const snakeCase = defineTransform({
  id: 'snakeCase',
  title: 'Snake Case',
  summary: 'Writes names as snake_case.',
  keywords: [
    'snake',
    'underscores',
    'underscore case',
    'lower with underscores',
    'spaces to underscores',
    'pythonic name',
    'pep8',
    'python name',
    'python style',
    'words joined by underscores',
    'database column name',
  ],
  suits: suitsNameIn('camel', 'kebab', 'pascal', 'constant'),
  options: SPLIT_ACRONYMS,
  examples: [
    { input: 'parseHTMLPage', output: 'parse_html_page' },
    { input: 'pointXY', options: { splitAcronyms: true }, output: 'point_x_y' },
    { input: 'raise KeyError(userId - 1)', options: { syntax: 'python' }, output: 'raise KeyError(user_id - 1)' },
  ],
  caret: IDENTIFIER,
  prepare: inStyle('snake'),
});

export const constantCase = defineTransform({
  id: 'constantCase',
  title: 'Constant Case',
  summary: 'Writes names as CONSTANT_CASE.',
  keywords: [
    'constant',
    'screaming snake case',
    'upper snake case',
    'upper with underscores',
    'macro',
    'environment variable',
    'env var',
    'enum',
  ],
  suits: suitsNameIn('camel', 'snake', 'kebab', 'pascal'),
  options: SPLIT_ACRONYMS,
  examples: [{ input: 'maxRetryDelay', output: 'MAX_RETRY_DELAY' }],
  caret: IDENTIFIER,
  prepare: inStyle('constant'),
});

export const kebabCase = defineTransform({
  id: 'kebabCase',
  title: 'Kebab Case',
  summary: 'Writes names as kebab-case.',
  keywords: [
    'kebab',
    'hyphens',
    'dash case',
    'dasherize',
    'hyphenate',
    'spaces to hyphens',
    'spinal',
    'param case',
    'lisp',
    'css class',
    'words joined by hyphens',
    'hyphen separated',
    'caterpillar',
    'lower with hyphens',
  ],
  suits: suitsNameIn('camel', 'snake', 'pascal'),
  options: SPLIT_ACRONYMS,
  examples: [{ input: 'borderTopWidth', output: 'border-top-width' }],
  caret: IDENTIFIER,
  prepare: inStyle('kebab'),
});

export const dotCase = defineTransform({
  id: 'dotCase',
  title: 'Dot Case',
  summary: 'Writes names as dot.case.',
  keywords: ['dots', 'dot notation', 'dot separated', 'namespace', 'words joined by dots', 'dotted'],
  options: SPLIT_ACRONYMS,
  examples: [{ input: 'SERVER_PORT', output: 'server.port' }],
  caret: IDENTIFIER,
  prepare: inStyle('dot'),
});

export const pathCase = defineTransform({
  id: 'pathCase',
  title: 'Path Case',
  summary: 'Writes names as path/case.',
  keywords: ['slashes', 'slash separated', 'folder', 'route', 'words joined by slashes'],
  options: SPLIT_ACRONYMS,
  examples: [{ input: 'org.example.shop', output: 'org/example/shop' }],
  caret: IDENTIFIER,
  prepare: inStyle('path'),
});

export const headerCase = defineTransform({
  id: 'headerCase',
  title: 'Header Case',
  summary: 'Writes names as Header-Case.',
  keywords: ['train case', 'http header', 'capital kebab'],
  options: SPLIT_ACRONYMS,
  examples: [{ input: 'cacheControl', output: 'Cache-Control' }],
  caret: IDENTIFIER,
  prepare: inStyle('header'),
});
