// The parts of people's names and of their phone numbers.

import type { Span } from '../../text/matching';

const TITLE = /^(?:mrs?|ms|miss|mx|dr|prof|professor|sir|dame|rev|fr|hon|capt|col|lt|sgt|mme|mlle|herr|frau|sra?)\.?$/i;
const SUFFIX = /^(?:[JS]r|I{2,3}|IV|Ph\.?D|M\.?D|DDS|DVM|MBA|CPA|Esq|RN)\.?$/;
const WORD = /[^\s,;]+/g;
/** Ten digits or seven, as North America groups them, after any country code. */
const PHONE = /(?<!\d)(?:1(?=\d{10}))?(?:(\d{3})[-./) ]{0,3})?(\d{3})[-. ]{0,3}(\d{4})(?!\d)/dg;

export function findTitles(text: string): Span[] {
  return wordsOf(text).filter(({ word }) => TITLE.test(word));
}

/** The words of a name, without titles such as `Dr.` and suffixes such as `Jr.` */
export function findPersonalNames(text: string): Span[] {
  return wordsOf(text).filter(({ word }, at) => !TITLE.test(word) && !(at > 0 && SUFFIX.test(word)));
}

/** The area code if there is one, the exchange and the line, however they are parted. */
export function findPhoneParts(text: string): Span[] {
  return [...text.matchAll(PHONE)].flatMap(({ indices = [] }) =>
    indices.slice(1).flatMap((group?: [number, number]) => (group ? { start: group[0], end: group[1] } : [])),
  );
}

function wordsOf(text: string): (Span & { word: string })[] {
  return Array.from(text.matchAll(WORD), ({ 0: word, index }) => ({ word, start: index, end: index + word.length }));
}
