import type { Options } from '../../run/options';
import { defineTransform, type StepContext } from '../../run/transform';
import { IDENTIFIER } from '../../text/carets';
import { casingFor } from '../../text/casing';
import { NAME_STYLES, restyle, type NameStyle } from './restyle';

const KEEP_ACRONYMS = {
  keepAcronyms: {
    type: 'boolean',
    description: 'Keep words in capitals as they are, unless one opens a camelCase name.',
  },
} as const satisfies Options;

const SPLIT_ACRONYMS = {
  splitAcronyms: { type: 'boolean', description: 'Start a word at each capital.' },
} as const satisfies Options;

const inStyle =
  (style: NameStyle) =>
  (options: Partial<NameStyle>, { locale }: StepContext) => {
    const chosen = { ...style, ...options };
    const casing = casingFor(locale);
    return (text: string) => restyle(text, chosen, casing);
  };

export const camelCase = defineTransform({
  id: 'camelCase',
  title: 'Camel Case',
  summary: 'Writes names as camelCase.',
  details:
    'In every name style, words break at `_`, `-`, spaces and changes of case; `URLs` and `utf8` are one word each. ' +
    '`.` and `/` break words only in a name that has no other break. ' +
    'Tabs, other punctuation, and leading or trailing `_`, `-` and `$` stay.',
  keywords: ['lower camel', 'identifier', 'variable', 'javascript'],
  options: KEEP_ACRONYMS,
  examples: [
    { input: 'max_retry_delay', output: 'maxRetryDelay' },
    { input: 'XML to URL', options: { keepAcronyms: true }, output: 'xmlToURL' },
  ],
  caret: IDENTIFIER,
  prepare: inStyle(NAME_STYLES.camel),
});

export const pascalCase = defineTransform({
  id: 'pascalCase',
  title: 'Pascal Case',
  summary: 'Writes names as PascalCase.',
  keywords: ['upper camel', 'studly', 'identifier', 'class', 'type'],
  options: KEEP_ACRONYMS,
  examples: [
    { input: 'user account', output: 'UserAccount' },
    { input: 'XML reader', options: { keepAcronyms: true }, output: 'XMLReader' },
  ],
  caret: IDENTIFIER,
  prepare: inStyle(NAME_STYLES.pascal),
});

export const snakeCase = defineTransform({
  id: 'snakeCase',
  title: 'Snake Case',
  summary: 'Writes names as snake_case.',
  keywords: ['underscore', 'identifier', 'python', 'column'],
  options: SPLIT_ACRONYMS,
  examples: [
    { input: 'parseHTMLPage', output: 'parse_html_page' },
    { input: 'pointXY', options: { splitAcronyms: true }, output: 'point_x_y' },
  ],
  caret: IDENTIFIER,
  idempotent: true,
  prepare: inStyle(NAME_STYLES.snake),
});

export const constantCase = defineTransform({
  id: 'constantCase',
  title: 'Constant Case',
  summary: 'Writes names as CONSTANT_CASE.',
  keywords: ['screaming snake', 'upper snake', 'macro', 'environment variable'],
  options: SPLIT_ACRONYMS,
  examples: [{ input: 'maxRetryDelay', output: 'MAX_RETRY_DELAY' }],
  caret: IDENTIFIER,
  prepare: inStyle(NAME_STYLES.constant),
});

export const kebabCase = defineTransform({
  id: 'kebabCase',
  title: 'Kebab Case',
  summary: 'Writes names as kebab-case.',
  keywords: ['dash', 'hyphen', 'param', 'css', 'lisp'],
  options: SPLIT_ACRONYMS,
  examples: [{ input: 'borderTopWidth', output: 'border-top-width' }],
  caret: IDENTIFIER,
  idempotent: true,
  prepare: inStyle(NAME_STYLES.kebab),
});

export const dotCase = defineTransform({
  id: 'dotCase',
  title: 'Dot Case',
  summary: 'Writes names as dot.case.',
  keywords: ['period', 'property', 'key', 'namespace'],
  options: SPLIT_ACRONYMS,
  examples: [{ input: 'SERVER_PORT', output: 'server.port' }],
  caret: IDENTIFIER,
  prepare: inStyle(NAME_STYLES.dot),
});

export const pathCase = defineTransform({
  id: 'pathCase',
  title: 'Path Case',
  summary: 'Writes names as path/case.',
  keywords: ['slash', 'folder', 'route'],
  options: SPLIT_ACRONYMS,
  examples: [{ input: 'org.example.shop', output: 'org/example/shop' }],
  caret: IDENTIFIER,
  prepare: inStyle(NAME_STYLES.path),
});

export const headerCase = defineTransform({
  id: 'headerCase',
  title: 'Header Case',
  summary: 'Writes names as Header-Case.',
  keywords: ['train', 'http', 'capital kebab'],
  options: SPLIT_ACRONYMS,
  examples: [{ input: 'cacheControl', output: 'Cache-Control' }],
  caret: IDENTIFIER,
  prepare: inStyle(NAME_STYLES.header),
});
