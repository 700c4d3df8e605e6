import type { Options } from '../../core/run/options';

/** The settings with plain values. The manifest's entries are generated from these. */
export const SETTINGS = {
  emptySelection: {
    type: 'choice',
    choices: {
      auto: 'The identifier or number at each caret for transforms made for that; otherwise the whole document',
      document: 'The whole document',
      line: 'The line at each caret',
      word: 'The word at each caret',
    },
    default: 'auto',
    description: 'What is acted on when nothing is selected.',
  },
  locale: {
    type: 'text',
    default: '',
    description:
      'A BCP 47 tag, such as tr or de, for casing, collation and transliteration. Empty is language-neutral.',
  },
  timeoutSeconds: {
    type: 'number',
    min: 0.01,
    max: 86_400,
    default: 10,
    description: 'How many seconds a regex may run before it is stopped.',
  },
  preview: {
    type: 'boolean',
    default: true,
    description: 'Show the result in the editor while a menu row is highlighted or an option is typed.',
  },
  announce: {
    type: 'choice',
    choices: {
      auto: 'In the status bar and, when editor.accessibilitySupport is on, in a notification',
      notification: 'In a notification too, which a screen reader reads out',
      statusBar: 'In the status bar alone',
    },
    default: 'auto',
    description: 'Where the outcome of a run is told.',
  },
  contextMenu: {
    type: 'boolean',
    default: true,
    description: 'Show Textwright in the context menus of the editor and the Explorer.',
  },
} as const satisfies Options;
