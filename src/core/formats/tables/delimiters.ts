import { TextwrightError } from '../../error';
import { splitLines } from '../../text/lines';
import { isBlank } from '../../text/whitespace';
import { quote } from '../../text/wording';

const CANDIDATES = [',', ';', '\t', '|'];
const SAMPLE_LENGTH = 65_536;
const SAMPLE_ROWS = 200;

/** A quoted field under any of the candidates, or one that the sample's end cuts short. */
const QUOTED_FIELD = /(?<=^|[,;\t|]) *"(?:[^"]|"")*(?:"(?= *(?:[,;\t|]|$))|$(?![^]))/gm;
/** The same where a quote inside is written `\"`. */
const ESCAPED_FIELD = /(?<=^|[,;\t|]) *"[^"\\\n]*(?:\\.[^"\\\n]*)+"(?= *(?:[,;\t|]|$))/gm;
const NOT_DECIMAL_COMMA = /(?<!\d),|,(?!\d)|,\d{1,2},/;
const TAB_BETWEEN_TEXT = /[^\s,;|] *\t[\t ]*[^\s,;|]/;

/** How badly a delimiter fits: several measures, the weightiest first, and lower is better in each. */
interface Fit {
  readonly delimiter: string;
  /** It stands only where a sentence or a number would have it. */
  readonly isPunctuation: boolean;
  /** The first row has it, and so do most. */
  readonly isThroughout: boolean;
  readonly evidence: readonly number[];
  readonly leaning: readonly number[];
}

/**
 * The delimiter that the first rows are written with; a comma if they hold none. Where two fit the rows equally well
 * the `expected` or else the likelier is taken and the user is told, and where neither is likelier that is an error.
 */
export function detectDelimiter(text: string, expected: string | undefined, note: (message: string) => void): string {
  const fits = fitsOf(text, expected).sort(
    (a, b) => compareMeasures(a.evidence, b.evidence) || compareMeasures(a.leaning, b.leaning),
  );
  const [best, next] = fits;
  if (!best || !next) return best?.delimiter ?? ',';
  // The comma of "May 3, 2021" is in every row, so one short row is enough to make it fit better than the delimiter.
  const rival = best.isPunctuation ? fits.find((fit) => fit.isThroughout && !fit.isPunctuation) : undefined;
  const isTie = compareMeasures(best.evidence, next.evidence) === 0;
  if (!rival && !isTie) return best.delimiter;

  const [taken, other] = rival ? [rival.delimiter, best.delimiter] : [best.delimiter, next.delimiter];
  if (!rival && compareMeasures(best.leaning, next.leaning) === 0) {
    throw new TextwrightError(
      `The delimiter could be ${quote(taken)} or ${quote(other)}. Set "delimiter" to the right one.`,
    );
  }
  note(`Took ${quote(taken)} as the delimiter. If it is ${quote(other)}, set "delimiter".`);
  return taken;
}

/** Whether some delimiter parts the rows from the first on, and is more than a decimal comma. */
export function isPlainlyDelimited(text: string): boolean {
  const rows = sampleRows(text);
  return CANDIDATES.some((delimiter) => {
    const isInEach = rows.every((row) => row.includes(delimiter));
    return isInEach && !isDecimal(delimiter, rows);
  });
}

/** The number that comes most often; of several, the largest. */
export function commonest(numbers: readonly number[]): number {
  const times = new Map<number, number>();
  for (const number of numbers) times.set(number, (times.get(number) ?? 0) + 1);
  return [...times].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

/** The first rows that are not blank, with a letter in place of each quoted field. */
function sampleRows(text: string): string[] {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const unquoted = sample.includes('"') ? sample.replace(QUOTED_FIELD, 'q') : sample;
  const rows = splitLines(unquoted.includes('\\') ? unquoted.replace(ESCAPED_FIELD, 'q') : unquoted);
  if (text.length > SAMPLE_LENGTH && rows.length > 1) rows.pop();
  return rows.filter((row) => !isBlank(row)).slice(0, SAMPLE_ROWS);
}

function fitsOf(text: string, expected: string | undefined): Fit[] {
  const rows = sampleRows(text);
  const present = CANDIDATES.filter((delimiter) => rows.some((row) => row.includes(delimiter)));
  return present.map((delimiter) => fitOf(delimiter, rows, delimiter === expected));
}

function fitOf(delimiter: string, rows: readonly string[], isExpected: boolean): Fit {
  const widths = rows.map((row) => row.split(delimiter).length);
  const divided = widths.filter((width) => width > 1);
  const width = commonest(divided);
  const titles = widths.findIndex((width) => width > 1);
  const holes = widths.length - divided.length - titles;
  const isPadding = delimiter === '\t' && !rows.some((row) => TAB_BETWEEN_TEXT.test(row));
  const isProse = delimiter !== '|' && rows.every((row) => !row.replaceAll(`${delimiter} `, '').includes(delimiter));
  const isInValues = isPadding || isDecimal(delimiter, rows);
  return {
    delimiter,
    isPunctuation: isProse || isInValues,
    isThroughout: titles === 0 && divided.length > holes,
    evidence: [
      // A row without the delimiter is likelier above the table, as a title, than inside it.
      2 * titles + 3 * holes,
      Number(isInValues),
      divided.filter((other) => other !== width).length,
      // Cells often hold the other candidates, but hardly ever a tab.
      Number(delimiter !== '\t'),
    ],
    leaning: [Number(isProse), -width, Number(!isExpected)],
  };
}

function isDecimal(delimiter: string, rows: readonly string[]): boolean {
  return delimiter === ',' && !rows.some((row) => NOT_DECIMAL_COMMA.test(row));
}

function compareMeasures(a: readonly number[], b: readonly number[]): number {
  return a.map((measure, index) => measure - (b[index] ?? 0)).find((difference) => difference !== 0) ?? 0;
}
