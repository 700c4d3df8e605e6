import { TextwrightError, errorAt } from '../../error';
import type { Span } from '../../text/matching';
import { fencesOf } from '../markdown/fences';
import { LooseTokens } from './looseTokens';
import { LooseValues } from './looseValues';
import type { JsonDocument } from './tree';

/** What code puts before a literal, and after it. */
const ASSIGNMENT =
  /\s*(?:export default|return|(?:export )?(?:(?:const|let|var) )?[\w$.]+(?:: [\w<>[\], ]+?)? ?=)\s*(?=[{[])/y;
const ASSERTION = /(?<=[}\]]) (?:as|satisfies) [\w.<>[\]]+;?\s*$/;
const OPENS_DATA = /^\s*(?:[{[]|"\s*[{[])/;
/** JSON with its quotes escaped, as a log has it, but without the string around it. */
const ESCAPED_JSON = /^\s*[{[][\s{[]*\\+"/;
/** JSON as a cell of a CSV file has it. */
const IN_A_CELL = /^\s*"([{[][\s{[]*""[^]*)"\s*$/;

type Note = (message: string) => void;

/** Reads what is nearly JSON: a JavaScript object, a Python dict, a fenced block, or JSON inside a string. */
export function readLooseJson(text: string, note: Note): JsonDocument {
  const cell = IN_A_CELL.exec(text)?.[1];
  if (cell !== undefined) return readInner(cell.replaceAll('""', '"'), text, 0, note);
  if (ESCAPED_JSON.test(text)) return readInner(`"${text.trim()}"`, text, 0, note);

  const { start, end } = literalIn(text, note);
  const tokens = new LooseTokens(text, start, end);
  const values = new LooseValues(tokens, note).readAll();
  const [first] = values;
  const isSeveral = values.length > 1;
  if (first?.kind === 'string' && !isSeveral && OPENS_DATA.test(first.value)) {
    return readInner(first.value, text, start, note);
  }
  if (!first || values.some(({ kind }) => kind !== 'object' && kind !== 'array')) {
    throw tokens.fault('an object or an array is expected here', start);
  }
  return { value: isSeveral ? { kind: 'array', items: values } : first, isSeveral, hasComments: tokens.sawComments };
}

/** A place in a string's content is none in the text, so an error points at the string. */
function readInner(content: string, text: string, offset: number, note: Note): JsonDocument {
  try {
    return readLooseJson(content, note);
  } catch (error) {
    if (!(error instanceof TextwrightError) || !error.place) throw error;
    throw errorAt(text, offset, error.reason.replace(' here.', ' inside this string.'));
  }
}

/** Where the data stands, without a fence or a statement around it. */
function literalIn(text: string, note: Note): Span {
  const fences = OPENS_DATA.test(text) ? [] : fencesOf(text);
  const fence = fences.find(({ start, end }) => OPENS_DATA.test(text.slice(start, end))) ?? fences[0];
  const { start, end } = fence ?? { start: 0, end: text.length };
  if (/\S/.test((text.slice(0, start) + text.slice(end)).replace(/^ *(?:```|~~~).*/gm, ''))) {
    note('The text around the fenced block was dropped.');
  }
  ASSIGNMENT.lastIndex = start;
  return {
    start: start + (ASSIGNMENT.exec(text)?.[0].length ?? 0),
    end: end - (ASSERTION.exec(text.slice(start, end))?.[0].length ?? 0),
  };
}
