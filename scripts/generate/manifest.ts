// The parts of package.json's `contributes` that follow from the declarations.
import { catalogue } from '../../src/core';
import { entriesOf, labelOfEntry } from '../../src/core/run/entries';
import { SETTINGS } from '../../src/editor/settings/settingDeclarations';
import { COMMANDS } from '../../src/ui/commandDeclarations';
import { optionSchema } from './schemas';

const SUBMENU = 'textwright.submenu';
const FOR_THE_WINDOW = ['announce', 'contextMenu'];
const IN_REVIEW = 'resourceScheme == textwright-review';

const declare = (id: string, title: string) => ({ command: `textwright.${id}`, title, category: 'Textwright' });
const inGroup = (group: string, ids: string[]) =>
  ids.map((id, index) => ({ command: `textwright.${id}`, group: `${group}@${index + 1}` }));

const general = Object.entries(COMMANDS).map(([id, command]) => ({
  ...declare(id, command.title),
  shortTitle: 'reviewButton' in command ? command.reviewButton : undefined,
}));
const reviewButtons = general.filter(({ shortTitle }) => shortTitle);
const featured = catalogue.filter((transform) => transform.featured).map(({ id }) => id);

const plainSettings = Object.entries(SETTINGS).map(([name, option]) => [
  `textwright.${name}`,
  { ...optionSchema(option), scope: FOR_THE_WINDOW.includes(name) ? 'window' : 'language-overridable' },
]);

export const contributions = {
  commands: [...general, ...catalogue.flatMap(entriesOf).map((entry) => declare(entry.id, labelOfEntry(entry)))],
  submenus: [{ id: SUBMENU, label: 'Textwright' }],
  menus: {
    commandPalette: reviewButtons.map(({ command }) => ({ command, when: IN_REVIEW })),
    'editor/title': reviewButtons.map(({ command }, index) => ({
      command,
      when: IN_REVIEW,
      group: `navigation@${index - 10}`,
    })),
    'editor/context': [{ submenu: SUBMENU, when: 'config.textwright.contextMenu', group: '1_modification@100' }],
    'explorer/context': [
      { command: 'textwright.runOnFiles', when: 'config.textwright.contextMenu', group: '7_modification@100' },
    ],
    [SUBMENU]: [
      ...inGroup('1_general', ['pick', 'pasteTransformed', 'buildPipeline', 'repeat']),
      ...inGroup('2_transforms', featured),
    ],
  },
  configuration: {
    title: 'Textwright',
    // The insides of the first two are described by media/schemas/settings.json: a setting's own schema cannot use $ref.
    properties: {
      'textwright.pipelines': {
        type: 'object',
        default: {},
        scope: 'resource',
        markdownDescription: 'Saved pipelines by name, such as `{ "Tidy": { "steps": ["trimLines", "sortLines"] } }`.',
        additionalProperties: { type: 'object', defaultSnippets: [{ body: { steps: ['$1'] } }] },
      },
      'textwright.defaults': {
        type: 'object',
        default: {},
        scope: 'language-overridable',
        markdownDescription: 'Default options by transform id, such as `{ "slug": { "separator": "_" } }`.',
        additionalProperties: { type: 'object' },
      },
      ...Object.fromEntries(plainSettings),
    },
  },
};
