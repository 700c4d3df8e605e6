// JSON schemas that complete and check steps and arguments in settings.json and keybindings.json.
import { catalogue } from '../../src/core';
import { MAX_STEPS } from '../../src/core/limits';
import { entriesOf } from '../../src/core/run/entries';
import { STEP_OPTIONS, type Option, type Options } from '../../src/core/run/options';
import { COMMAND_OPTIONS, FILES_OUTPUT } from '../../src/core/run/request';
import type { Transform } from '../../src/core/run/transform';

const DRAFT = 'http://json-schema.org/draft-07/schema#';

export function optionSchema(option: Option): object {
  const fallback = option.type === 'boolean' && !option.auto ? false : undefined;
  return { ...valueSchema(option), default: option.default ?? fallback, description: option.description };
}

function valueSchema(option: Option): object {
  if ('byName' in option) return { type: ['string', 'integer'] };
  switch (option.type) {
    case 'boolean':
      return { type: 'boolean' };
    case 'integer':
    case 'number':
      return { type: option.type, minimum: option.min, maximum: option.max };
    case 'choice':
      return { type: 'string', enum: Object.keys(option.choices), enumDescriptions: Object.values(option.choices) };
    case 'choices':
      return { type: 'array', items: valueSchema({ ...option, type: 'choice', default: undefined }) };
    case 'list':
      return { type: 'array', items: { type: 'string' } };
    case 'pairs':
      return {
        type: ['object', 'array'],
        additionalProperties: { type: ['string', 'number', 'boolean'] },
        items: { type: 'array', minItems: 2, maxItems: 2, items: { type: 'string' } },
      };
    case 'document':
      return {
        type: ['string', 'object'],
        properties: { from: { type: 'string', description: '"clipboard", or a file to read the text from.' } },
        required: ['from'],
        additionalProperties: false,
      };
    case 'range':
      return { type: ['string', 'integer'], pattern: String.raw`^[-\d.,\s]*$` };
    default:
      return { type: 'string' };
  }
}

const mapValues = <From, To>(record: Readonly<Record<string, From>>, map: (value: From, name: string) => To) =>
  Object.fromEntries(Object.entries(record).map(([name, value]) => [name, map(value, name)]));

const ref = (name: string) => ({ $ref: `#/definitions/${name}` });
const refs = (options: Options) => mapValues(options, (_option, name) => ref(name));
const closed = (properties: object) => ({ type: 'object', properties, additionalProperties: false });
const when = (name: string, values: string[], then: object) => ({
  if: { properties: { [name]: { enum: values } }, required: [name] },
  then,
});

/** Required options are not demanded: a command asks for them, and `textwright.defaults` can give them to a step. */
const optionsSchema = (transform: Transform, others: object = {}) =>
  closed({ ...others, ...mapValues(transform.options ?? {}, optionSchema), ...refs(STEP_OPTIONS) });

const definitions = {
  ...mapValues({ ...STEP_OPTIONS, ...COMMAND_OPTIONS }, optionSchema),
  id: {
    type: 'string',
    enum: catalogue.map(({ id }) => id),
    enumDescriptions: catalogue.map(({ summary }) => summary),
  },
  steps: {
    type: 'array',
    description: 'The transforms to run, in order: each an id, or an object with "transform" and options.',
    maxItems: MAX_STEPS,
    items: {
      anyOf: [ref('id'), { type: 'object' }],
      if: { type: 'object' },
      then: {
        required: ['transform'],
        properties: { transform: ref('id') },
        allOf: catalogue.map((transform) =>
          when('transform', [transform.id], optionsSchema(transform, { transform: {} })),
        ),
      },
      defaultSnippets: [{ label: 'A step with options', body: { transform: '$1' } }],
    },
  },
};

export const settingsSchema = {
  $schema: DRAFT,
  definitions,
  properties: {
    'textwright.pipelines': {
      additionalProperties: {
        ...closed({ description: { type: 'string', description: 'Shown in the menu.' }, steps: ref('steps') }),
        required: ['steps'],
      },
    },
    'textwright.defaults': closed(
      Object.fromEntries(catalogue.map((each) => [each.id, { ...optionsSchema(each), description: each.summary }])),
    ),
  },
};

/** A .code-workspace file has the same settings one level down. */
export const workspaceSchema = { $schema: DRAFT, properties: { settings: { $ref: './settings.json' } } };

const argumentsOf = (ids: string[], args: object) =>
  when(
    'command',
    [...new Set(ids)].map((id) => `textwright.${id}`),
    { properties: { args } },
  );

const STEPS_OR_PIPELINE = {
  steps: ref('steps'),
  pipeline: { type: 'string', description: 'The name of a pipeline in the setting textwright.pipelines.' },
};

const FILES = {
  type: ['string', 'array'],
  minLength: 1,
  minItems: 1,
  items: { type: 'string', minLength: 1 },
  description: 'A glob such as "docs/**/*.md", a file or a folder, or a list of these.',
};

export const keybindingsSchema = {
  $schema: DRAFT,
  definitions,
  items: {
    allOf: [
      argumentsOf(['pick', 'buildPipeline'], closed(refs(COMMAND_OPTIONS))),
      argumentsOf(['pasteTransformed'], closed({ scope: ref('scope'), output: ref('output') })),
      argumentsOf(['run'], closed({ ...STEPS_OR_PIPELINE, ...refs(COMMAND_OPTIONS) })),
      argumentsOf(['runOnFiles'], closed({ files: FILES, ...STEPS_OR_PIPELINE, output: optionSchema(FILES_OUTPUT) })),
      ...catalogue.map((transform) =>
        argumentsOf(
          [transform.id, ...entriesOf(transform).map(({ id }) => id)],
          optionsSchema(transform, refs(COMMAND_OPTIONS)),
        ),
      ),
    ],
  },
};
