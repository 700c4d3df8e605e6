// docs/transforms.md.
import { families } from '../../src/core';
import type { Option } from '../../src/core/run/options';
import type { Example, Family, Transform } from '../../src/core/run/transform';

const INTRODUCTION = `# Transforms

<!-- Generated from the declarations in src/core/transforms by \`npm run generate\`. -->

Each transform is the command \`textwright.<id>\` and a step of a pipeline. [Settings and keys](settings.md) has the
options and the text rules that all of them share. In the examples ⏎ is a line break, ⇥ a tab and · a space that would
be hard to see.`;

const TYPE_NAMES = {
  boolean: 'true or false',
  integer: 'whole number',
  number: 'number',
  text: 'text',
  document: 'text, or where it is',
  character: 'one character',
  regex: 'regex',
  range: 'range',
  list: 'list of texts',
  pairs: 'object of texts',
};

const anchor = (title: string) =>
  title
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');
const row = (cells: string[]) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
const table = (header: string[], rows: string[][]) => [header, header.map(() => '---'), ...rows].map(row).join('\n');

/** A declared sentence is plain text. */
const prose = (text: string) => text.replace(/[\\`*_<[$&]/g, '\\$&');

function code(text: string): string {
  if (text === '') return '(empty)';
  const shown = text
    .replace(/^ +| +$| {2,}/gm, (spaces) => '·'.repeat(spaces.length))
    .replaceAll('\n', '⏎')
    .replaceAll('\t', '⇥')
    .replace(
      /(?![ \u200d])[\p{C}\p{Z}]/gu,
      (unseen) => `‹U+${unseen.codePointAt(0).toString(16).toUpperCase().padStart(4, '0')}›`,
    );
  return shown.includes('`') ? `\`\` ${shown} \`\`` : `\`${shown}\``;
}

function optionRow([name, option]: [string, Option]): string[] {
  const choices =
    'choices' in option && Object.entries(option.choices).map(([key, meaning]) => `\`${key}\`: ${prose(meaning)}`);
  const values = choices
    ? [...(option.type === 'choices' ? ['A list of:'] : []), ...choices].join('<br>')
    : TYPE_NAMES[option.type] + ('byName' in option ? ' or column name' : '');
  const fallback = option.required
    ? 'required'
    : option.default === undefined
      ? ''
      : code(JSON.stringify(option.default));
  return [code(name), values, fallback, prose(option.description)];
}

function examplesTable(examples: readonly Example[]): string {
  const hasOptions = examples.some(({ options }) => options);
  const pick = <Cell>(cells: Cell[]) => cells.filter((_cell, index) => hasOptions || index !== 1);
  return table(
    pick(['Text', 'Options', 'Result']),
    examples.map(({ input, options, output }) =>
      pick([code(input), options ? code(JSON.stringify(options)) : '', code(output)]),
    ),
  );
}

function section(transform: Transform): string {
  const { id, title, summary, details, options, needsOneOf, presets, caret, wholeLines, commandId } = transform;
  const traits = [
    caret && `With nothing selected it acts on ${caret.noun === 'caret' ? '' : `the ${caret.noun} at `}each caret.`,
    wholeLines && 'It works on whole lines.',
    needsOneOf && `It needs ${needsOneOf.map(code).join(' or ')}.`,
    commandId && `Its palette command is \`textwright.${commandId}\`.`,
    presets && `Also commands: ${presets.map((preset) => code(`textwright.${preset.id}`)).join(', ')}.`,
  ];
  return [
    `### ${title}`,
    [`${code(id)}: ${prose(summary)}`, ...traits].filter(Boolean).join(' '),
    details,
    options && table(['Option', 'Value', 'Default', 'Meaning'], Object.entries(options).map(optionRow)),
    examplesTable(transform.examples),
  ]
    .filter(Boolean)
    .join('\n\n');
}

const contents = ({ title, transforms }: Family) => [
  title,
  transforms.map((transform) => `[${transform.id}](#${anchor(transform.title)})`).join(', '),
];

export const reference = `${[
  INTRODUCTION,
  table(['Family', 'Ids'], families.map(contents)),
  ...families.flatMap(({ title, transforms }) => [`## ${title}`, ...transforms.map(section)]),
].join('\n\n')}\n`;
