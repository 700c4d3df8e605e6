import { layOutJson } from '../../formats/json/jsonLayout';
import type { Options, OptionValues } from '../../run/options';
import { defineTransform } from '../../run/transform';
import { isBlank } from '../../text/whitespace';
import { sortKeys } from './sortKeys';

const AS_WRITTEN = 'Numbers and strings stay exactly as written, and a repeated key stays too.';

const INDENT_OPTIONS = {
  indent: { type: 'integer', min: 0, max: 16, default: 2, description: 'Spaces for each level; 0 writes one line.' },
  tabs: { type: 'boolean', description: 'Indent with one tab for each level instead.' },
} as const satisfies Options;

export const formatJson = defineTransform({
  id: 'formatJson',
  title: 'Format JSON',
  summary: 'Lays JSON out with one value a line.',
  details: AS_WRITTEN,
  keywords: ['pretty print', 'prettify', 'beautify', 'indent'],
  options: INDENT_OPTIONS,
  examples: [{ input: '{"id":1.0,"tags":["a"]}', output: '{\n  "id": 1.0,\n  "tags": [\n    "a"\n  ]\n}' }],
  idempotent: true,
  prepare: (options) => unlessBlank((text) => layOutJson(text, indentOf(options))),
});

export const minifyJson = defineTransform({
  id: 'minifyJson',
  title: 'Minify JSON',
  summary: 'Removes the whitespace between the parts of JSON.',
  details: AS_WRITTEN,
  keywords: ['compact', 'compress', 'one line'],
  examples: [{ input: '{ "id": 1.0, "tags": [ "a b" ] }', output: '{"id":1.0,"tags":["a b"]}' }],
  idempotent: true,
  prepare: () => unlessBlank((text) => layOutJson(text, '')),
});

export const sortJsonKeys = defineTransform({
  id: 'sortJsonKeys',
  title: 'Sort JSON Keys',
  summary: 'Sorts the keys of every object in JSON, and formats it.',
  details: `The order is by character code, so it is the same everywhere. Arrays keep their order. ${AS_WRITTEN}`,
  keywords: ['order', 'alphabetize', 'properties', 'canonical'],
  options: INDENT_OPTIONS,
  examples: [{ input: '{"b":1,"a":2}', output: '{\n  "a": 2,\n  "b": 1\n}' }],
  idempotent: true,
  prepare: (options) => unlessBlank((text) => layOutJson(sortKeys(text), indentOf(options))),
});

function indentOf({ indent, tabs }: OptionValues<typeof INDENT_OPTIONS>): string {
  return tabs ? '\t' : ' '.repeat(indent);
}

function unlessBlank(rewrite: (text: string) => string): (text: string) => string {
  return (text) => (isBlank(text) ? text : rewrite(text));
}
