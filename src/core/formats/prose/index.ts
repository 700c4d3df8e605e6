import { markdownProse } from '../markdown/prose';
import { frontMatterEnd } from '../markdown/tree';
import type { Reading } from '../reading';
import { blocksWithin, type ProseBlock } from './blocks';
import { markupProse } from './markup';

export type { Kept, ProseBlock } from './blocks';

/**
 * The prose of a text with LF line ends, as blocks in order. All that lies between them, and the `kept` spans inside
 * them, must stay as it is. `undefined` means that the text is plain, and all of it prose.
 */
export function proseOf(text: string, { language, before, after }: Reading): ProseBlock[] | undefined {
  const whole = before + text + after;
  const piece = { start: before.length, end: before.length + text.length };
  const isMarkdown = language === undefined ? frontMatterEnd(whole) > 0 || /^```/m.test(text) : language === 'markdown';
  if (isMarkdown) return blocksWithin(markdownProse(whole, 'markdown'), piece);
  if (language === 'html') return blocksWithin(markupProse(whole, { start: 0, end: whole.length }, 'html'), piece);
  return undefined;
}
