import { replaceEach } from './replaceEach';

// Every kind of line break that Unicode has. Only LF and CRLF part the lines of a document.

const BREAKS = String.raw`\n\v\f\r\x85\u2028\u2029`;
const BREAK = new RegExp(String.raw`\r\n|[${BREAKS}]`, 'g');
const RUN_OF_BREAKS = new RegExp(`[${BREAKS}]+`, 'g');
const NOT_BREAKS = new RegExp(`[^${BREAKS}]+`, 'g');

/** Replaces each line break or, with `runs`, each run of them. */
export function replaceBreaks(text: string, replacement: string, runs = false): string {
  return replaceEach(text, runs ? RUN_OF_BREAKS : BREAK, () => replacement);
}

/** The line breaks of a text, without the rest. */
export function breaksIn(text: string): string {
  return text.replace(NOT_BREAKS, '');
}
