// What keybindings, settings and other extensions can rely on, one fact a line.
import { catalogue } from '../../src/core';
import { entriesOf } from '../../src/core/run/entries';
import { STEP_OPTIONS, type Options } from '../../src/core/run/options';
import { COMMAND_OPTIONS, FILES_OUTPUT } from '../../src/core/run/request';
import { missingOptions } from '../../src/core/run/steps';
import { SETTINGS } from '../../src/editor/settings/settingDeclarations';
import { contributions } from './manifest';

export const SURFACE_FILE = 'test/project/surface.txt';

function optionFacts(owner: string, options: Options = {}): string[] {
  return Object.entries(options).flatMap(([name, option]) => {
    const fallback = option.default ?? (option.type === 'boolean' ? false : undefined);
    const choices = 'choices' in option ? Object.keys(option.choices) : [];
    return [
      `${owner}: ${name} is ${option.type}${fallback === undefined ? '' : `, by default ${JSON.stringify(fallback)}`}`,
      ...choices.map((choice) => `${owner}: ${name} may be ${choice}`),
    ];
  });
}

export const surface = [
  ...contributions.commands.map(({ command }) => `command ${command}`),
  ...Object.keys(contributions.configuration.properties).map((name) => `setting ${name}`),
  ...optionFacts('settings', SETTINGS),
  ...optionFacts('every command', COMMAND_OPTIONS),
  ...optionFacts('runOnFiles', { output: FILES_OUTPUT }),
  ...optionFacts('every step', STEP_OPTIONS),
  ...catalogue.flatMap((transform) => [
    ...optionFacts(transform.id, transform.options),
    ...entriesOf(transform).map(({ id, step }) => {
      const needs = missingOptions(step).map((names) => names.toSorted().join(' or '));
      const preset = Object.keys(step.options).length > 0 ? `is ${transform.id} ${JSON.stringify(step.options)}, ` : '';
      return `${id}: ${preset}needs ${needs.sort().join(' and ') || 'nothing'}`;
    }),
  ]),
];

/** The recorded facts with any new ones. None is ever taken out, so a test fails for one that no longer holds. */
export function withNewFacts(recorded: string): string {
  return `${[...new Set([...recorded.split('\n').filter(Boolean), ...surface])].sort().join('\n')}\n`;
}
