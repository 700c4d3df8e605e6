import { advance, type Place } from '../../error';
import { codePointName } from '../../text/utf8';
import { quote } from '../../text/wording';

/** More than `quote` shows of any real text. It bounds a single character under a pile of marks. */
const LONGEST_EXCERPT = 1000;
const LISTED_CODE_POINTS = 12;

/** `Line 12, column 5`. At the start of a report's line, the editor makes it a link. */
export function placeName({ line, column }: Place): string {
  return `Line ${line}, column ${column}`;
}

/** Gives the places of offsets that are asked for in rising order, reading the text once. */
export function placeFinder(text: string, origin: Place): (offset: number) => Place {
  let read = 0;
  let place = origin;
  return (offset) => {
    place = advance(place, text.slice(read, offset));
    read = offset;
    return place;
  };
}

/** The start of a user's text, in quotes and on one line. */
export function excerpt(text: string): string {
  return quote(text.slice(0, LONGEST_EXCERPT).toWellFormed());
}

/** Describes each code point of a character, or the first few of a great many. */
export function listCodePoints(character: string, describe: (codePoint: string) => string, separator = ' '): string {
  const listed = Array.from(character.slice(0, 2 * LISTED_CODE_POINTS + 1));
  const rest = listed.length > LISTED_CODE_POINTS ? ['…'] : [];
  return [...listed.slice(0, LISTED_CODE_POINTS).map(describe), ...rest].join(separator);
}

/** `"é" (U+0065 U+0301)`. */
export function characterName(character: string): string {
  return `${excerpt(character)} (${listCodePoints(character, (point) => codePointName(point.codePointAt(0) ?? 0))})`;
}
