import { listColumns } from '../formats/tables/columns';
import type { Arguments, Glimpse, Options, Proposal } from '../run/options';

export const TABLE_OPTIONS = {
  delimiter: {
    type: 'text',
    nonEmpty: true,
    description: 'What separates the fields; by default a comma, semicolon, tab, pipe or run of spaces is detected.',
  },
  titleLines: {
    type: 'integer',
    min: 0,
    description: 'The number of lines above the table, such as a title; by default they are detected.',
  },
} as const satisfies Options;

/** The `propose` of an option that names columns. */
export function proposeColumns({ text, language }: Glimpse, { delimiter, titleLines, syntax }: Arguments): Proposal[] {
  return listColumns(text, {
    language: typeof syntax === 'string' && syntax !== '' ? syntax : language,
    delimiter: typeof delimiter === 'string' && delimiter !== '' ? delimiter : undefined,
    titleLines: typeof titleLines === 'number' ? titleLines : undefined,
  });
}
