import { TextwrightError } from '../../error';
import { defineTransform } from '../../run/transform';
import { mapCharacters } from '../../text/characters';
import { characterEnd } from '../../text/graphemes';
import { perLine } from '../../text/lines';
import { toUtf8 } from '../../text/utf8';
import { isBlank } from '../../text/whitespace';
import { quote } from '../../text/wording';

const MAX_BYTES = 255;
const FORBIDDEN = /[<>:"/\\|?*\p{Cc}]/u;
/** Windows reserves these whatever the extension. */
const DEVICE = /^(?:con|prn|aux|nul|(?:com|lpt)[\d¹²³]|conin\$|conout\$)(?= *(?:\.|$))/i;
const EXTENSION = /(?:\.tar)?\.[^.\s]{1,16}$/u;

export const safeFileName = defineTransform({
  id: 'safeFileName',
  title: 'Make Safe File Name',
  summary: 'Makes each line a file name that is valid on Windows, macOS and Linux.',
  details:
    'Forbidden characters are replaced and trailing dots and spaces are removed. A device name such as `CON` gets ' +
    'the replacement after it. A name of more than 255 bytes is cut before its extension. Blank lines stay.',
  keywords: [
    'sanitize file name',
    'valid file name',
    'remove illegal characters',
    'clean path',
    'windows file name',
    'forbidden characters',
    'folder name',
  ],
  options: { replacement: { type: 'text', default: '_', description: 'What to write for a forbidden character.' } },
  examples: [
    { input: 'Q1/Q2: results?.pdf', output: 'Q1_Q2_ results_.pdf' },
    { input: 'con.txt', output: 'con_.txt' },
  ],
  idempotent: true,
  prepare({ replacement }) {
    if (FORBIDDEN.test(replacement)) {
      throw new TextwrightError(`The replacement ${quote(replacement)} is itself forbidden in a file name.`);
    }
    // An empty replacement, a dot or a space would mend neither a device name nor an empty one.
    const filler = /^[^. ]/.test(replacement) ? replacement : '_';
    const allow = (character: string) => (FORBIDDEN.test(character) ? replacement : character);
    return perLine((line) => {
      if (isBlank(line)) return line;
      const allowed = FORBIDDEN.test(line) ? mapCharacters(line, allow) : line;
      const name = tidy(allowed) || tidy(filler) || '_';
      return tidy(name.replace(DEVICE, (device) => device + filler));
    });
  },
});

function tidy(name: string): string {
  return withoutTrailing(withinLimit(withoutTrailing(name)));
}

function withoutTrailing(name: string): string {
  let end = name.length;
  while (name[end - 1] === '.' || name[end - 1] === ' ') end--;
  return name.slice(0, end);
}

function withinLimit(name: string): string {
  // A UTF-16 unit takes from one to three bytes.
  if (name.length * 3 <= MAX_BYTES || (name.length <= MAX_BYTES && toUtf8(name).length <= MAX_BYTES)) return name;
  const extension = EXTENSION.exec(name)?.[0] ?? '';
  let room = MAX_BYTES - toUtf8(extension).length;
  for (let start = 0, end; ; start = end) {
    end = characterEnd(name, start);
    room -= toUtf8(name.slice(start, end)).length;
    if (room < 0) return name.slice(0, start) + extension;
  }
}
