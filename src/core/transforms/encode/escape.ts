import type { Options } from '../../run/options';
import { defineTransform } from '../../run/transform';
import { csharpVerbatim, csv, sql } from './languages/doubledQuotes';
import { csharp, java, javascript, json, python, regex } from './languages/literals';
import { shell } from './languages/shell';
import { unicode } from './languages/unicode';

const LANGUAGES = { json, javascript, csharp, csharpVerbatim, java, python, sql, csv, regex, shell, unicode };

const OPTIONS = {
  language: {
    type: 'choice',
    required: true,
    choices: {
      json: 'A JSON string',
      javascript: 'A JavaScript string or template',
      csharp: 'A C# string',
      csharpVerbatim: 'A C# verbatim string, @"…"',
      java: 'A Java string',
      python: 'A Python string',
      sql: 'A standard SQL string, where a backslash is ordinary',
      csv: 'One comma-separated field',
      regex: 'Literal text in a regular expression',
      shell: 'One word of a POSIX shell',
      unicode: '\\uXXXX for what is not ASCII',
    },
    description: 'The language whose escapes to use.',
  },
} as const satisfies Options;

export const escape = defineTransform({
  id: 'escape',
  title: 'Escape',
  summary: 'Escapes the text for a string in JSON, JavaScript, SQL or another language.',
  details: 'Adds no outer quotes, except where `csv` and `shell` need them.',
  keywords: ['string', 'literal', 'quote', 'backslash', 'stringify', ...Object.keys(LANGUAGES)],
  options: OPTIONS,
  examples: [
    { input: 'Say "hi"\nC:\\temp', options: { language: 'json' }, output: 'Say \\"hi\\"\\nC:\\\\temp' },
    { input: "it's here", options: { language: 'shell' }, output: "'it'\\''s here'" },
    { input: 'café', options: { language: 'unicode' }, output: 'caf\\u00e9' },
  ],
  sees: 'verbatim',
  prepare: ({ language }) => LANGUAGES[language]().escape,
});

export const unescape = defineTransform({
  id: 'unescape',
  title: 'Unescape',
  summary: 'Reads the escapes of a string in JSON, JavaScript, SQL or another language.',
  details:
    'Outer quotes stay, except in `csv` and `shell`. An escape that the language refuses is an error. ' +
    '`unicode` knows `\\uXXXX`, `\\u{…}` and `\\UXXXXXXXX`, reads runs of `\\xNN` as UTF-8, and leaves other text.',
  keywords: ['string', 'literal', 'unquote', 'backslash', 'parse', ...Object.keys(LANGUAGES)],
  options: OPTIONS,
  examples: [
    { input: 'Say \\"hi\\"\\nC:\\\\temp', options: { language: 'json' }, output: 'Say "hi"\nC:\\temp' },
    { input: 'caf\\xc3\\xa9 \\u{1F375}', options: { language: 'unicode' }, output: 'café 🍵' },
  ],
  sees: 'verbatim',
  prepare: ({ language }) => LANGUAGES[language]().unescape,
});
