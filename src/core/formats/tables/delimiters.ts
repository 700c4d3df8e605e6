import { TextwrightError } from '../../error';
import { splitLines } from '../../text/lines';
import { isBlank } from '../../text/whitespace';
import { quote } from '../../text/wording';

const CANDIDATES = [',', ';', '\t', '|'];
const SAMPLE_LENGTH = 65_536;
const SAMPLE_ROWS = 200;

/** A quoted field under any of the candidates, or one that the sample's end cuts short. */
const QUOTED_FIELD = /(?<=^|[,;\t|]) *"(?:[^"]|"")*(?:"(?= *(?:[,;\t|]|$))|$(?![^]))/gm;
const NOT_DECIMAL_COMMA = /(?<!\d),|,(?!\d)|,\d{1,2},/;
const TAB_BETWEEN_TEXT = /[^\s,;|] *\t[\t ]*[^\s,;|]/;

/** How badly a delimiter fits: several measures, the weightiest first, and lower is better in each. */
interface Fit {
  readonly delimiter: string;
  readonly evidence: readonly number[];
  readonly leaning: readonly number[];
}

/**
 * The delimiter that the first rows are written with; a comma if they hold none. Where two fit the rows equally well
 * the likelier is taken and the user is told, and where neither is likelier that is an error.
 */
export function detectDelimiter(text: string, note: (message: string) => void): string {
  const rows = sampleRows(text);
  const [best, next] = CANDIDATES.filter((delimiter) => rows.some((row) => row.includes(delimiter)))
    .map((delimiter) => fitOf(delimiter, rows))
    .sort((a, b) => compareMeasures(a.evidence, b.evidence) || compareMeasures(a.leaning, b.leaning));
  if (best && next && compareMeasures(best.evidence, next.evidence) === 0) {
    const [taken, other] = [quote(best.delimiter), quote(next.delimiter)];
    if (compareMeasures(best.leaning, next.leaning) === 0) {
      throw new TextwrightError(`The delimiter could be ${taken} or ${other}. Set "delimiter" to the right one.`);
    }
    note(`Took ${taken} as the delimiter. If it is ${other}, set "delimiter".`);
  }
  return best?.delimiter ?? ',';
}

/** The number that comes most often; of several, the largest. */
export function commonest(numbers: readonly number[]): number {
  const times = new Map<number, number>();
  for (const number of numbers) times.set(number, (times.get(number) ?? 0) + 1);
  return [...times].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

/** The first rows that are not blank, with a letter in place of each quoted field. */
function sampleRows(text: string): string[] {
  const rows = splitLines(text.slice(0, SAMPLE_LENGTH).replace(QUOTED_FIELD, 'q'));
  if (text.length > SAMPLE_LENGTH && rows.length > 1) rows.pop();
  return rows.filter((row) => !isBlank(row)).slice(0, SAMPLE_ROWS);
}

function fitOf(delimiter: string, rows: readonly string[]): Fit {
  const widths = rows.map((row) => row.split(delimiter).length);
  const divided = widths.filter((width) => width > 1);
  const width = commonest(divided);
  const titles = widths.findIndex((width) => width > 1);
  const holes = widths.length - divided.length - titles;
  const isDecimal = delimiter === ',' && !rows.some((row) => NOT_DECIMAL_COMMA.test(row));
  const isPadding = delimiter === '\t' && !rows.some((row) => TAB_BETWEEN_TEXT.test(row));
  const isProse = rows.every((row) => !row.replaceAll(`${delimiter} `, '').includes(delimiter));
  return {
    delimiter,
    evidence: [
      // A row without the delimiter is likelier above the table, as a title, than inside it.
      2 * titles + 3 * holes,
      Number(isDecimal || isPadding),
      divided.filter((other) => other !== width).length,
      // Cells often hold the other candidates, but hardly ever a tab.
      Number(delimiter !== '\t'),
    ],
    leaning: [Number(isProse && delimiter !== '|'), -width],
  };
}

function compareMeasures(a: readonly number[], b: readonly number[]): number {
  return a.map((measure, index) => measure - (b[index] ?? 0)).find((difference) => difference !== 0) ?? 0;
}
