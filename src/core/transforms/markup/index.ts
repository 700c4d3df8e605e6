import type { Family } from '../../run/transform';
import { bbcodeToHtml } from './bbcode';
import { htmlToMarkdown, markdownToHtml } from './markdown';
import { stripHtml } from './stripHtml';
import { textToHtml } from './textToHtml';
import { wikiToHtml } from './wiki';

export const markupFamily: Family = {
  title: 'Markup',
  transforms: [stripHtml, textToHtml, markdownToHtml, htmlToMarkdown, bbcodeToHtml, wikiToHtml],
};
