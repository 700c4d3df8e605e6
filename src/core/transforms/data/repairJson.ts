import { readLooseJson } from '../../formats/json/loose';
import { defineTransform } from '../../run/transform';
import { isNearlyJson } from '../signs/data';
import { asJson, conversion, JSON_INDENT } from './conversion';

export const repairJson = defineTransform({
  id: 'repairJson',
  title: 'Repair JSON',
  summary: 'Turns a JavaScript object, a Python dict, a fenced block or JSON inside a string into strict JSON.',
  details:
    'It mends quotes, commas, `True`, `None`, `undefined`, tuples, sets and numbers such as `0xFF`. It says when it ' +
    'closes a text that was cut off, puts bare words in quotes, or drops comments or a type such as `ObjectId(…)`. ' +
    'Prose, `NaN`, and a value that would have to be computed, are refused.',
  keywords: [
    'fix broken json',
    'python dict to json',
    'dictionary to json',
    'javascript object to json',
    'object literal to json',
    'json5 to json',
    'jsonc to json',
    'quote json keys',
    'single quotes to double in json',
    'remove trailing commas from json',
    'remove comments from json',
    'parse stringified json',
  ],
  suits: (glimpse) => isNearlyJson(glimpse) && 'sure',
  options: { indent: JSON_INDENT },
  examples: [{ input: "{name: 'Ana', ok: True,}", options: { indent: 0 }, output: '{"name":"Ana","ok":true}' }],
  idempotent: true,
  languageAfter: () => 'json',
  prepare: ({ indent }, context) => conversion((text) => readLooseJson(text, context.note), asJson(indent), context),
});
