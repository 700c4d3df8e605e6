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
  keywords: [
    'string literal',
    'escape quotes',
    'escape special characters',
    'add backslashes',
    'addslashes',
    'make safe for string literal',
  ],
  options: OPTIONS,
  variants: [
    {
      title: 'Escape for JSON',
      options: { language: 'json' },
      keywords: [
        'stringify',
        'to json string',
        'escape newlines',
        'put inside a json string',
        'multi-line json string',
        'embed in json',
        'json dumps',
      ],
    },
    { title: 'Escape for JavaScript', options: { language: 'javascript' }, keywords: ['javascript literal'] },
    { title: 'Escape for C#', options: { language: 'csharp' } },
    { title: 'Escape for a Verbatim C# String', options: { language: 'csharpVerbatim' } },
    { title: 'Escape for Java', options: { language: 'java' } },
    { title: 'Escape for Python', options: { language: 'python' } },
    { title: 'Escape for SQL', options: { language: 'sql' }, keywords: ['apostrophes in sql'] },
    { title: 'Escape for CSV', options: { language: 'csv' } },
    {
      title: 'Escape for a Regex',
      options: { language: 'regex' },
      keywords: ['preg_quote', 're.escape', 'quotemeta', 'match literally', 'metacharacters'],
    },
    {
      title: 'Escape for the Shell',
      options: { language: 'shell' },
      keywords: ['shell quote', 'command line', 'shlex', 'escapeshellarg'],
    },
    { title: 'Escape Unicode', options: { language: 'unicode' }, keywords: ['to unicode escapes', 'escape non-ascii'] },
  ],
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
  keywords: [
    'remove backslashes',
    'remove escapes',
    'unescape quotes',
    'stripslashes',
    'string literal',
    'backslash n to newline',
    'interpret escapes',
    'escape sequences',
  ],
  options: OPTIONS,
  variants: [
    {
      title: 'Unescape JSON',
      options: { language: 'json' },
      keywords: ['unstringify', 'parse json string', 'escaped newlines to real'],
    },
    { title: 'Unescape JavaScript', options: { language: 'javascript' } },
    { title: 'Unescape C#', options: { language: 'csharp' } },
    { title: 'Unescape a Verbatim C# String', options: { language: 'csharpVerbatim' } },
    { title: 'Unescape Java', options: { language: 'java' } },
    { title: 'Unescape Python', options: { language: 'python' } },
    { title: 'Unescape SQL', options: { language: 'sql' } },
    { title: 'Unescape CSV', options: { language: 'csv' } },
    { title: 'Unescape a Regex', options: { language: 'regex' } },
    { title: 'Unescape for the Shell', options: { language: 'shell' } },
    {
      title: 'Unescape Unicode',
      options: { language: 'unicode' },
      keywords: ['decode unicode escapes', 'unicode escapes to characters'],
    },
  ],
  examples: [
    { input: 'Say \\"hi\\"\\nC:\\\\temp', options: { language: 'json' }, output: 'Say "hi"\nC:\\temp' },
    { input: 'caf\\xc3\\xa9 \\u{1F375}', options: { language: 'unicode' }, output: 'café 🍵' },
  ],
  sees: 'verbatim',
  prepare: ({ language }) => LANGUAGES[language]().unescape,
});
