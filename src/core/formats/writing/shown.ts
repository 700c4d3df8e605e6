import { proseOf, type ProseBlock } from '../prose';
import type { Reading } from '../reading';

/** Text with none of these can show no markup and no comment. A search for each is far quicker than any pattern. */
const SIGNS_OF_MARKUP = ['`', '<', '[', '|', '#', '/', '~', '&', '%', '+', ';', '--', '"""'];
const SUBHEADING = /^#{2,6} \S/m;
const ENTITY_OR_TAG = /&(?:[a-z]{2,8}|#x?[\da-f]{2,5});|<\/[a-z]+\d?>/i;

/**
 * The prose whose letters can change. With no language known, less shows markup here than it takes to move lines: an
 * entity with another case is no entity, and a heading has words to change.
 */
export function wordedProseOf(text: string, reading: Reading): ProseBlock[] | undefined {
  if (reading.language !== undefined) return proseOf(text, reading);
  if (!SIGNS_OF_MARKUP.some((sign) => text.includes(sign))) return undefined;
  const readAs = (language: string) => proseOf(text, { language, before: '', after: '' });
  const shown = proseOf(text, reading);
  if (shown) return SUBHEADING.test(text) && !shown.some(({ kind }) => kind === 'comment') ? readAs('markdown') : shown;
  return ENTITY_OR_TAG.test(text) ? readAs('html') : undefined;
}
