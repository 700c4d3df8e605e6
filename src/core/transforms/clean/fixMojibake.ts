import type { Certainty } from '../../formats/encodings/certainty';
import { findMisreadings } from '../../formats/encodings/misread';
import { defineTransform } from '../../run/transform';
import { TextBuilder } from '../../text/builder';
import { mapLines } from '../../text/lines';

const NON_ASCII = /[^\0-\x7f]/;

/** Text that went through the same mistake again and again is mended a layer at a time. */
const MAX_LAYERS = 5;

export const fixMojibake = defineTransform({
  id: 'fixMojibake',
  title: 'Fix Mojibake',
  summary: 'Repairs UTF-8 text that was read as Windows-1252 or Latin-1.',
  details:
    'Text that was misread more than once is repaired too, and so is an `à` whose no-break space became a space. ' +
    'Sound text stays, even on the same line: a pair that ' +
    'could be either, such as `É”`, is changed only where everything around it is garbled.',
  keywords: [
    'garbled',
    'fix encoding',
    'broken encoding',
    'wrong charset',
    'broken accents',
    'weird characters',
    'utf8',
    'latin1',
    'windows 1252',
    'double encoded',
    'ftfy',
    'question marks instead of accents',
    'character set',
    'garbled apostrophes',
  ],
  suits: ({ text }) => [...findMisreadings(text)].some(({ certainty }) => certainty === 'sure') && 'sure',
  examples: [{ input: 'Itâ€™s a cafÃ©', output: 'It’s a café' }],
  prepare: () => (text) => {
    for (let layer = 0; layer < MAX_LAYERS; layer++) {
      const mended = mendLayer(text);
      if (mended === text) break;
      text = mended;
    }
    return text;
  },
});

function mendLayer(text: string): string {
  if (isGarbledThroughout(text)) return mend(text, () => true);
  return mapLines(text, (line) => {
    const mendsAll = isGarbledThroughout(line);
    return mend(line, (certainty) => mendsAll || certainty === 'sure');
  });
}

function mend(text: string, accepts: (certainty: Certainty) => boolean): string {
  const result = new TextBuilder();
  let copied = 0;
  for (const { start, end, meant, certainty } of findMisreadings(text)) {
    if (!accepts(certainty)) continue;
    result.add(text.slice(copied, start)).add(meant);
    copied = end;
  }
  return result.add(text.slice(copied)).toString();
}

/** Whether something looks garbled, and nothing outside ASCII is surely sound. */
function isGarbledThroughout(text: string): boolean {
  let looksGarbled = false;
  let read = 0;
  for (const { start, end, certainty } of findMisreadings(text)) {
    if (NON_ASCII.test(text.slice(read, start))) return false;
    looksGarbled ||= certainty !== 'doubtful';
    read = end;
  }
  return looksGarbled && !NON_ASCII.test(text.slice(read));
}
