import { dialectOf } from '../../formats/json/json';
import { layOutJson } from '../../formats/json/jsonLayout';
import { isLaidOut, marginOf } from '../../formats/json/shape';
import { sortKeys } from '../../formats/json/sortKeys';
import type { Options } from '../../run/options';
import type { Site } from '../../run/sites';
import { defineTransform, type Rewrite, type StepContext } from '../../run/transform';
import { isBlank } from '../../text/whitespace';
import { isCrammedJson, isLaidOutJson } from '../signs/json';

const AS_MET = 'It takes comments, trailing commas, JSON Lines, and a run of members without their braces.';
const AS_WRITTEN = 'Numbers and strings stay exactly as written, and a repeated key stays too.';

const INDENT_OPTIONS = {
  indent: { type: 'integer', min: 0, max: 16, default: 2, description: 'Spaces for each level; 0 writes one line.' },
  tabs: { type: 'boolean', description: 'Indent with one tab for each level instead.' },
} as const satisfies Options;

export const formatJson = defineTransform({
  id: 'formatJson',
  title: 'Format JSON',
  summary: 'Lays JSON out with one value a line.',
  details: `${AS_MET} Comments stay with their member, and an indented selection keeps its depth. ${AS_WRITTEN}`,
  keywords: [
    'indent json',
    'check json',
    'readable json',
    'expand json',
    'unminify json',
    'jsonc',
    'jsonl',
    'pretty',
    'jq',
    'one line json readable',
    'json dumps indent',
  ],
  suits: (glimpse) => isCrammedJson(glimpse) && 'sure',
  options: INDENT_OPTIONS,
  examples: [{ input: '{"id":1.0,"tags":["a"]}', output: '{\n  "id": 1.0,\n  "tags": [\n    "a"\n  ]\n}' }],
  idempotent: true,
  prepare: (options, context) => unlessBlank((text, site) => layOut(text, indentOf(options), site, context)),
});

export const minifyJson = defineTransform({
  id: 'minifyJson',
  title: 'Minify JSON',
  summary: 'Removes the whitespace between the parts of JSON.',
  details: `${AS_MET} Comments are dropped, and several values keep a line each. ${AS_WRITTEN}`,
  keywords: [
    'json on one line',
    'remove whitespace from json',
    'collapse json',
    'smaller json',
    'jq c',
    'compress json',
  ],
  suits: (glimpse) => isLaidOutJson(glimpse) && 'likely',
  examples: [{ input: '{ "id": 1.0, "tags": [ "a b" ] }', output: '{"id":1.0,"tags":["a b"]}' }],
  idempotent: true,
  prepare: (_options, context) => unlessBlank((text, site) => layOut(text, '', site, context)),
});

export const sortJsonKeys = defineTransform({
  id: 'sortJsonKeys',
  title: 'Sort JSON Keys',
  summary: 'Sorts the keys of every object in JSON.',
  details:
    'The order is by character code, so it is the same everywhere. Arrays keep their order. A text of several lines ' +
    'keeps its own layout unless `indent` or `tabs` is given; one line is formatted. ' +
    `${AS_MET} Comments move with their member. ${AS_WRITTEN}`,
  keywords: ['sort json', 'alphabetical json keys', 'sort object keys', 'canonical json', 'jq sort keys'],
  suits: (glimpse) => isLaidOutJson(glimpse) && 'likely',
  options: { ...INDENT_OPTIONS, indent: { ...INDENT_OPTIONS.indent, auto: true } },
  examples: [
    { input: '{"b":1,"a":2}', output: '{\n  "a": 2,\n  "b": 1\n}' },
    { input: '{\n    "b": [1, 2], // two\n    "a": 3\n}', output: '{\n    "a": 3,\n    "b": [1, 2] // two\n}' },
  ],
  idempotent: true,
  prepare: (options, context) =>
    unlessBlank((text, site) => {
      const reading = site.reading();
      const dialect = dialectOf(reading);
      const sorted = sortKeys(text, dialect, /^[ \t]*\S/.test(reading.after));
      const asksForLayout = options.tabs || options.indent !== undefined;
      const keepsLayout = dialect === 'asMet' && !asksForLayout && isLaidOut(text);
      return keepsLayout ? sorted : layOut(sorted, indentOf(options), site, context);
    }),
});

function layOut(text: string, indent: string, site: Site, { note }: StepContext): string {
  const reading = site.reading();
  const dialect = dialectOf(reading);
  const lineBefore = reading.language === undefined ? '' : site.lineBefore();
  const isFlush = indent === '' || dialect === 'strict';
  const { opening, margin } = isFlush ? { opening: '', margin: '' } : marginOf(text, lineBefore);
  const onDroppedComment = () => note('The comments were dropped.');
  return opening + layOutJson(text, indent, { dialect, margin, onDroppedComment });
}

function indentOf({ indent = INDENT_OPTIONS.indent.default, tabs }: { indent?: number; tabs: boolean }): string {
  return tabs ? '\t' : ' '.repeat(indent);
}

function unlessBlank(rewrite: Rewrite): Rewrite {
  return (text, site) => (isBlank(text) ? text : rewrite(text, site));
}
