import type { Enclosure } from './enclosure';
import { opensElement, readElement } from './jsx';
import type { Rules } from './rules';
import { Scanner } from './scanner';
import type { Token, TokenKind } from './token';

const REGEX_LITERAL = /\/(?:[^\\/[\n]|\\.|\[(?:[^\\\]\n]|\\.){0,20000}\]){1,20000}\/[a-z]*/y;
const REST_OF_LINE = /.*/y;
const KEYWORD_VALUE = /^(?:this|self|super|true|false|null|nil|end)$/;
const KEYWORD_WITH_CONDITION = /^(?:if|while|for|with)$/;
/** Restarts within a line are kept this far apart. */
const RESTART_GAP = 100;

export interface Lexed {
  readonly tokens: readonly Token[];
  /** Offsets, in order, from which the rest would be read the same without what comes before. */
  readonly restarts: readonly number[];
}

export function lex(text: string, rules: Rules): Lexed {
  const reader = new CodeReader(text, rules);
  const { scan, refine } = rules.grammar;
  if (scan) scan(reader.scanner);
  else reader.read();
  refine?.(reader.scanner.tokens, text);
  const { tokens, restarts } = reader.scanner;
  // The rules are kept, and must not keep the text with them.
  rules.lexer.reset();
  return { tokens, restarts };
}

class CodeReader {
  readonly scanner: Scanner;
  /** A value has just ended, so a `/` divides and a `<` compares. */
  private afterValue = false;
  /** The text of the last token that was not a comment. */
  private previous = '';
  /** After a regex that never closes, no other is looked for on its line: that would take quadratic time. */
  private noRegexBefore = 0;
  private heredocs: [Enclosure, string][] = [];

  constructor(
    private readonly text: string,
    private readonly rules: Rules,
  ) {
    this.scanner = new Scanner(text, (close, multiline) => this.read(close, multiline));
    rules.lexer.reset(text);
  }

  /** Reads code to the end of the text or, in an interpolation, up to its `close`, which is sticky. */
  read(close?: RegExp, multiline = true): boolean {
    const { scanner, text } = this;
    const { lexer, meanings, grammar } = this.rules;
    /** For each open bracket, whether it holds the condition of a statement. */
    const brackets: boolean[] = [];
    this.afterValue = false;
    this.previous = '';
    while (scanner.at < text.length) {
      if (close && brackets.length === 0 && scanner.endOf(close) !== undefined) return true;
      lexer.index = scanner.at;
      const { type, text: match = '' } = lexer.next() ?? {};
      const meaning = meanings.get(type);
      if (typeof meaning === 'string') this.readToken(meaning, match, brackets);
      else if (meaning) this.readEnclosure(meaning, match);
      else if (match === '\n' && !multiline && brackets.length === 0) return false;
      else scanner.at += match.length;

      if (match === '\n') for (const heredoc of this.heredocs.splice(0)) scanner.enclose(...heredoc);
      if (!close && !(grammar.needsBrackets && brackets.length > 0)) this.noteRestart(match);
    }
    return false;
  }

  private noteRestart(match: string): void {
    const { at, restarts } = this.scanner;
    if (this.heredocs.length > 0) return;
    if (match === '\n' || ((match === ';' || match === ',') && at - (restarts.at(-1) ?? 0) > RESTART_GAP))
      restarts.push(at);
  }

  private readToken(kind: TokenKind, match: string, brackets: boolean[]): void {
    const { scanner, previous } = this;
    if (kind === 'operator' && !this.afterValue && this.readValueAt(match)) {
      this.afterValue = true;
      this.previous = '';
      return;
    }
    const keyword = kind === 'name' && previous !== '.' && previous !== '?.' && this.rules.isKeyword(match);
    if (keyword) this.afterValue = KEYWORD_VALUE.test(match);
    else if (kind === 'operator') this.afterValue &&= this.isPostfix(match);
    else if (kind !== 'punctuation') this.afterValue = true;
    else if (')]}'.includes(match)) this.afterValue = !brackets.pop() && match !== '}';
    else {
      if ('([{'.includes(match)) brackets.push(match === '(' && KEYWORD_WITH_CONDITION.test(previous));
      this.afterValue = false;
    }
    this.previous = kind === 'name' && !keyword ? '' : match;
    scanner.take(keyword ? 'keyword' : kind, scanner.at + match.length);
  }

  private isPostfix(operator: string): boolean {
    const { at, tokens } = this.scanner;
    return (operator === '++' || operator === '--' || operator === '!') && tokens.at(-1)?.end === at;
  }

  /** Reads the regex or JSX element that starts with what looked like an operator, if one does. */
  private readValueAt(operator: string): boolean {
    const { scanner } = this;
    const { jsx, regexLiterals } = this.rules.grammar;
    if (jsx && operator === '<' && opensElement(scanner)) {
      readElement(scanner);
      return true;
    }
    if (!regexLiterals || !operator.startsWith('/') || scanner.at < this.noRegexBefore) return false;
    if (scanner.takeIf('regex', REGEX_LITERAL)) return true;
    this.noRegexBefore = scanner.endOf(REST_OF_LINE) ?? 0;
    return false;
  }

  private readEnclosure(enclosure: Enclosure, opening: string): void {
    const { scanner } = this;
    if (enclosure.asValue && this.afterValue && !this.opensArgument(opening)) {
      scanner.take('operator', scanner.at + 1);
      this.afterValue = false;
      return;
    }
    if (enclosure.below) {
      this.heredocs.push([enclosure, opening]);
      scanner.take(enclosure.kind, scanner.at + opening.length);
    } else scanner.enclose(enclosure, opening);
    if (enclosure.kind === 'comment') return;
    this.afterValue = true;
    this.previous = '';
  }

  /** As in `split /,/`: a name and a space before it, and no space after. A line's start will do too. */
  private opensArgument(opening: string): boolean {
    const { at, tokens } = this.scanner;
    const last = tokens.at(-1);
    if (!last || last.end === at || /[\s=]/.test(this.text.charAt(at + opening.length))) return false;
    return last.kind === 'name' || this.text.slice(last.end, at).includes('\n');
  }
}
