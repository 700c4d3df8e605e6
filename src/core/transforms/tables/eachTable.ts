import { advance, errorAt, relocate, START } from '../../error';
import { LITERAL } from '../../formats/reading';
import { cellsOfDrawnTable } from '../../formats/tables/drawn';
import { readTable, tablesOnPage, type Hints, type Table } from '../../formats/tables/table';
import type { Site } from '../../run/sites';
import { TextBuilder } from '../../text/builder';
import type { Span } from '../../text/matching';
import { isBlank } from '../../text/whitespace';

type Note = (message: string) => void;

/** What the user has said of a table, and what its document does. A table in a comment or a string speaks for itself. */
export function hintsAt(site: Site, { delimiter, titleLines }: Hints): Hints {
  const { language, inside } = site.reading();
  return { delimiter, titleLines, language: inside ? undefined : language };
}

/** What a conversion is to read. A table that a database client drew is taken without its bars and rules. */
export function sourceAt(text: string, site: Site, options: Hints): [text: string, hints: Hints] {
  const hints = hintsAt(site, options);
  const mayBeDrawn = hints.language !== LITERAL && !hints.titleLines && (hints.delimiter ?? '|') === '|';
  const cells = mayBeDrawn ? cellsOfDrawnTable(text) : undefined;
  return cells === undefined ? [text, hints] : [cells, { delimiter: '\t', titleLines: 0 }];
}

/** Rewrites the table that a text is, or each table of a Markdown page. The rest of a page stays. */
export function rewriteTables(text: string, hints: Hints, note: Note, rewrite: (table: Table) => string): string {
  const spans = tablesOnPage(text, hints);
  if (spans.length === 0) return rewrite(readTable(text, hints, note));
  const result = new TextBuilder();
  let copied = 0;
  for (const span of spans) {
    result.add(text.slice(copied, span.start)).add(withTableAt(text, span, hints, note, rewrite));
    copied = span.end;
  }
  return result.add(text.slice(copied)).toString();
}

/** Converts the one table of a text into something that has no place for a page around it. */
export function convertTable(text: string, hints: Hints, note: Note, convert: (table: Table) => string): string {
  const [span, other] = tablesOnPage(text, hints);
  if (!span) return convert(readTable(text, hints, note));
  if (other) throw errorAt(text, other.start, 'A second table starts here. Select the one to convert.');
  if (!isBlank(text.slice(0, span.start) + text.slice(span.end))) note('Left out the text around the table.');
  return withTableAt(text, span, hints, note, convert);
}

function withTableAt(text: string, { start, end }: Span, hints: Hints, note: Note, use: (table: Table) => string) {
  try {
    return use(readTable(text.slice(start, end), hints, note));
  } catch (error) {
    throw relocate(error, advance(START, text.slice(0, start)));
  }
}
