/** What stands between two members of an object, or between a member and a brace, sorted by whom it belongs to. */
export interface Gap {
  /** The comments on the line of the member before, on each side of the comma, each with the space before it. */
  readonly beforeComma: string;
  readonly afterComma: string;
  /** The comma, if it is on that member's line. */
  readonly comma: string;
  /** What belongs to the place: spaces, blank lines, a comma that opens a line, and comments that stand apart. */
  readonly place: string;
  /** The comments straight above or before the next member, each with the space after it. */
  readonly leading: string;
}

const PART = /\/\/[^\r\n]*|\/\*[^]*?\*\/|,|[^/,]+/g;

/** Sorts out a gap, which holds nothing but whitespace, comments and at most one comma. */
export function readGap(gap: string, followsMember: boolean, precedesMember: boolean, isTop: boolean): Gap {
  const parts: string[] = gap.match(PART) ?? [];
  const isComment = (part: string) => part.startsWith('/');
  const breaksLine = (part: string) => !isComment(part) && /[\r\n]/.test(part);
  const lineEnd = isTop ? 0 : parts.findIndex(breaksLine);
  const commaAt = parts.indexOf(',');

  // On one line, the comma says whose a comment is.
  const ownEnd = lineEnd >= 0 ? lineEnd : precedesMember ? commaAt + 1 : parts.length;
  const own = parts.slice(0, ownEnd);
  const trailingEnd = followsMember ? own.findLastIndex((part) => part === ',' || isComment(part)) + 1 : 0;
  const hasComma = commaAt >= 0 && commaAt < trailingEnd;

  const blankLine = parts.findLastIndex((part) => !isComment(part) && /\n[ \t]*\n/.test(part));
  const from = Math.max(ownEnd, blankLine);
  const first = precedesMember ? parts.findIndex((part, index) => index >= from && isComment(part)) : -1;
  const leading = first < 0 ? [] : parts.slice(first);
  const before = parts.slice(0, hasComma ? commaAt : 0).join('');
  const spaceBeforeComma = before.slice(before.trimEnd().length);
  return {
    beforeComma: before.trimEnd(),
    comma: hasComma ? `${spaceBeforeComma},` : '',
    afterComma: parts.slice(hasComma ? commaAt + 1 : 0, trailingEnd).join(''),
    place: parts.slice(trailingEnd, first < 0 ? undefined : first).join('') + (leading.includes(',') ? ', ' : ''),
    leading: leading.filter((part, index) => part !== ',' && (leading[index - 1] !== ',' || part !== ' ')).join(''),
  };
}

/** Whether whatever comes next on the line would be taken into a comment. */
export function endsInLineComment(comments: string): boolean {
  return comments.includes('//') && comments.match(PART)?.at(-1)?.startsWith('//') === true;
}
