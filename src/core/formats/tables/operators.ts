import type { Span } from '../../text/matching';
import { commentMarksOf, isCode, tokensOf, type Token } from '../code';
import { byLine } from '../code/tokenLines';
import { familyOf, rulesOf } from '../code/languages';
import { LITERAL, type Reading } from '../reading';
import { isFieldList, startsOfWords } from './codeWords';
import { isMarkdownTable } from './markdown';
import { COMMON_COMMENT_MARKS, sniffSign, sniffTokens } from './plainOperators';
import { isTableLanguage } from './table';

/** Where lines of code are to be lined up. */
export interface Stops {
  /** What was looked for: an operator, a comma or a comment mark. */
  readonly sign: string;
  /** For each line that has any, its stops in order. Only commas give a line several. */
  readonly lines: readonly (readonly Span[])[];
  /** The fewest spaces before a stop; `undefined` if none may stand there, so that the padding goes after it. */
  readonly spaceBefore: number | undefined;
  /** A stop is only the place where something starts, so no space follows it. */
  readonly isPlace: boolean;
}

/** An operator with something on each side of it on its line. */
interface Candidate extends Span {
  /** It stands in brackets that open on its line, or compares inside a statement: it is not what the line is about. */
  readonly isAside: boolean;
}

/** An operator, a comma or a word. */
const SIGN = /^(?:[-+*/%&|^!?~<>=:.]+|,|\w+)$/;
const COMPARISON = /^(?:[=!]==?|[<>]=|<=>|=~)$/;
/** In these, `a = b` does not mean what `a=b` does. */
const TIGHT_LANGUAGES = ['shellscript', 'fish', 'dotenv', 'dockerfile', 'bat', 'tcl', 'pip-requirements'];
/** In these, `key :` is not `key:`. */
const TIGHT_COLONS = ['ruby', 'elixir'];
/** In the others, a colon with no space after it starts a symbol or a parameter. */
const BARE_COLONS = ['json', 'javascript', 'typescript', 'typescriptreact', 'python', 'go', 'rust', 'ini'];
const STYLESHEETS = ['css', 'scss', 'less'];

/** The stops of a text that is code, by its language or plainly; `undefined` if it is rather a table. */
export function findStops(text: string, delimiter: string | undefined, reading: Reading): Stops | undefined {
  const { language } = reading;
  if ((language === LITERAL && !reading.inside) || isMarkdownTable(text)) return undefined;
  const given = delimiter?.trim();
  if (!isCode(language)) {
    if (isTableLanguage(language) && given === undefined) return undefined;
    const sign = sniffSign(text, given);
    const sniffed = /^#!.*sh\b|^export \w+=/m.test(text) ? 'shellscript' : undefined;
    return sign === undefined ? undefined : stopsAt(sign, text, sniffTokens(text, sign), sniffed);
  }

  const tokens = tokensOf(text, reading) ?? [];
  const hasWriting = tokens.some(({ kind }) => kind === 'string' || kind === 'comment' || kind === 'regex');
  const isSign = given !== undefined && (SIGN.test(given) || isCommentMark(given, language));
  const areFields = given === undefined && rulesOf(language)?.grammar.typeFollows && isFieldList(text, tokens);
  if ((given === '' && hasWriting) || areFields)
    return { sign: ' ', lines: startsOfWords(text, tokens), spaceBefore: 1, isPlace: true };
  if (given !== undefined && !isSign && !hasWriting) return undefined;
  const found = (given === undefined ? ['=', ':', ','] : [given]).map((sign) => stopsAt(sign, text, tokens, language));
  const [best] = found.sort((a, b) => b.lines.length - a.lines.length);
  const isData =
    given === undefined &&
    best?.lines.length === 0 &&
    !hasWriting &&
    /\S\t|\||\S {2}/.test(text) &&
    !text.includes('=');
  return isData ? undefined : best;
}

function stopsAt(sign: string, text: string, tokens: readonly Token[], language: string | undefined): Stops {
  const family = familyOf(language) ?? '';
  const rows = byLine(text, tokens);
  if (isCommentMark(sign, language)) {
    const lines = rows.flatMap((row) => {
      const comment = row.slice(1).find(({ kind, start }) => kind === 'comment' && text.startsWith(sign, start));
      return comment ? [[{ start: comment.start, end: comment.start }]] : [];
    });
    const isRoomy = family === 'python' && lines.every(([stop]) => text.endsWith('  ', stop?.start));
    return { sign, lines, spaceBefore: isRoomy ? 2 : 1, isPlace: true };
  }

  const spaceBefore = sign === ',' ? 0 : sign === ':' && TIGHT_COLONS.includes(family) ? undefined : 1;
  // A recipe in a makefile is a shell command.
  const open = TIGHT_LANGUAGES.includes(language ?? '')
    ? []
    : rows.filter(([first]) => language !== 'makefile' || text[(first?.start ?? 0) - 1] !== '\t');
  const candidates = open.map((row) => candidatesIn(row, sign, text, family));
  const hasMain = candidates.some((line) => line.some(({ isAside }) => !isAside));
  const lines = candidates.map((line) => {
    if (sign === ',') return line;
    const main = line.filter(({ isAside }) => !(hasMain && isAside));
    const assigning = main.filter(({ start, end }) => !COMPARISON.test(text.slice(start, end)));
    return (assigning.length > 0 ? assigning : main).slice(0, 1);
  });
  return { sign, lines: lines.filter((line) => line.length > 0), spaceBefore, isPlace: false };
}

function candidatesIn(row: readonly Token[], sign: string, text: string, family: string): Candidate[] {
  const candidates: Candidate[] = [];
  let depth = 0;
  for (let index = 0; index < row.length; index++) {
    const [before, token] = [row[index - 1], row[index]];
    if (!token || token.kind === 'string' || token.kind === 'comment' || token.kind === 'regex') continue;
    const first = text.charAt(token.start);
    if (token.kind === 'punctuation' && '([{'.includes(first)) depth++;
    if (token.kind === 'punctuation' && ')]}'.includes(first)) depth = Math.max(0, depth - 1);

    // A lexer knows only its own language's operators, and gives any other in pieces.
    let { end } = token;
    for (let next = row[index + 1]; token.kind === 'operator' && next?.kind === 'operator'; next = row[index + 1]) {
      if (next.start !== end || !/[=>~:]/.test(text.charAt(next.start))) break;
      end = next.end;
      index++;
    }
    const written = text.slice(token.start, end);
    const after = row[index + 1];
    if (!before || token.cut || !isSought(written, sign, token)) continue;
    if (sign !== '=' && (!after || after.kind === 'comment')) continue;
    if (sign === ':' && !partsKeyFromValue(before, after?.start === end, family)) continue;
    const isInStatement = sign === '=' && COMPARISON.test(written) && row[0]?.kind === 'keyword';
    candidates.push({ start: token.start, end, isAside: depth > 0 || isInStatement });
  }
  return candidates;
}

function isSought(written: string, sign: string, { kind }: Token): boolean {
  if (kind === 'keyword') return written.toLowerCase() === sign.toLowerCase();
  if (kind !== 'operator') return written === sign;
  return written === sign || (sign === '=' && written.includes('=')) || (sign === ':' && written === '?:');
}

function partsKeyFromValue(key: Token, isTight: boolean, family: string): boolean {
  if (STYLESHEETS.includes(family)) return key.role === 'key' || !isTight;
  return !isTight || family === '' || BARE_COLONS.includes(family);
}

function isCommentMark(sign: string, language: string | undefined): boolean {
  const marks = commentMarksOf(language);
  if (!marks) return COMMON_COMMENT_MARKS.includes(sign);
  return marks.line.includes(sign) || marks.block.some(([opening]) => opening === sign);
}
