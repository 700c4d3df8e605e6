// The package's default entry is a UMD file whose inner requires a bundler cannot follow.
import { printParseErrorCode, visit } from 'jsonc-parser/lib/esm/main.js';
import { errorAt } from '../../error';
import { checkNesting } from '../../limits';
import { quote } from '../../text/wording';

export type JsonScalar = string | number | boolean | null;

/** Hears a JSON text's parts in order. `written` is a part exactly as it stands, and `offset` is where. */
export interface JsonVisitor {
  open(bracket: '{' | '[', offset: number): void;
  close(bracket: '}' | ']', offset: number): void;
  key(name: string, written: string, offset: number): void;
  /** A number's `value` may have been rounded; `written` never is. */
  scalar(value: JsonScalar, written: string, offset: number): void;
}

const PROBLEMS: Readonly<Record<string, string>> = {
  InvalidNumberFormat: 'this number is malformed',
  PropertyNameExpected: 'a name in double quotes is expected here',
  ValueExpected: 'a value is expected here',
  ColonExpected: 'a colon is expected here',
  CommaExpected: 'a comma is expected here',
  CloseBraceExpected: 'a closing } is expected here',
  CloseBracketExpected: 'a closing ] is expected here',
  EndOfFileExpected: 'there is more text after the end of the value',
  InvalidCommentToken: 'comments are not allowed',
  UnexpectedEndOfComment: 'comments are not allowed',
  UnexpectedEndOfString: 'this string is not closed on its line',
  UnexpectedEndOfNumber: 'this number is not complete',
  InvalidUnicode: 'this string has a \\u without four hex digits',
  InvalidEscapeCharacter: 'this string has an unknown escape',
  InvalidCharacter: 'this string holds a tab or another control character that is not escaped',
};

/** Reads strict JSON, after a byte-order mark if there is one. The first fault is an error that gives its place. */
export function visitJson(text: string, visitor: JsonVisitor): void {
  let depth = 0;
  const written = (offset: number, length: number) => text.slice(offset, offset + length);
  const open = (bracket: '{' | '[') => (offset: number) => {
    checkNesting(++depth);
    visitor.open(bracket, offset);
  };
  const close = (bracket: '}' | ']') => (offset: number) => {
    depth--;
    // The parser also ends an object or array that the text leaves open, and reports that next.
    if (text[offset] === bracket) visitor.close(bracket, offset);
  };
  visit(
    text.replace(/^\ufeff/, ' '),
    {
      onObjectBegin: open('{'),
      onObjectEnd: close('}'),
      onArrayBegin: open('['),
      onArrayEnd: close(']'),
      onObjectProperty: (name, offset, length) => visitor.key(name, written(offset, length), offset),
      onLiteralValue: (value: JsonScalar, offset, length) => visitor.scalar(value, written(offset, length), offset),
      onError(code, offset, length) {
        const problem = PROBLEMS[printParseErrorCode(code)] ?? `${quote(written(offset, length))} is not expected here`;
        throw errorAt(text, offset, `The JSON is not valid: ${problem}.`);
      },
    },
    { disallowComments: true },
  );
}
