import type { Options } from '../run/options';

export const TABLE_OPTIONS = {
  delimiter: {
    type: 'text',
    nonEmpty: true,
    description: 'What separates the fields; by default a comma, semicolon, tab or pipe is detected.',
  },
  titleLines: {
    type: 'integer',
    min: 0,
    description: 'The number of lines above the table, such as a title; by default they are detected.',
  },
} as const satisfies Options;
