/** A position in a text. Both numbers count from 1; the column counts UTF-16 units, as the editor's positions do. */
export interface Place {
  readonly line: number;
  readonly column: number;
}

export const START: Place = { line: 1, column: 1 };

/** The one error that the core throws. Its message is written for the user. */
export class TextwrightError extends Error {
  override readonly name = 'TextwrightError';

  constructor(
    readonly reason: string,
    readonly place?: Place,
  ) {
    super(place ? `Line ${place.line}, column ${place.column}: ${reason}` : reason);
  }
}

/** An error about the spot `offset` units into `text`. */
export function errorAt(text: string, offset: number, reason: string): TextwrightError {
  return new TextwrightError(reason, advance(START, text.slice(0, offset)));
}

/** Puts where an error arose, such as "Step 2 (slug)", before its message. Other errors pass through. */
export function prefixed(error: unknown, prefix: string | undefined): unknown {
  return prefix && error instanceof TextwrightError ? new TextwrightError(`${prefix}: ${error.message}`) : error;
}

/** Does the work, and prefixes any error from it. */
export function explained<Result>(prefix: string | undefined, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw prefixed(error, prefix);
  }
}

/** What the work gives, or `undefined` if it refuses its input. Other errors pass through. */
export function unlessRefused<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof TextwrightError) return undefined;
    throw error;
  }
}

/** Restates an error about a piece of a text, which begins at `origin`, in the whole text's lines and columns. */
export function relocate(error: unknown, origin: Place): unknown {
  if (!(error instanceof TextwrightError) || !error.place) return error;
  const { line, column } = error.place;
  return new TextwrightError(error.reason, {
    line: origin.line + line - 1,
    column: line === 1 ? origin.column + column - 1 : column,
  });
}

/** Where reading `text` from `place` ends. */
export function advance(place: Place, text: string): Place {
  let line = place.line;
  let lineStart = 1 - place.column;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
    line++;
    lineStart = at + 1;
  }
  return { line, column: text.length - lineStart + 1 };
}
