import type { Span } from '../../../text/matching';
import type { Row } from '../blocks';
import { blanked, listMarkerOf, marginBefore } from '../lines';

const DEFINITION = /^\[(?!\^)(?:[^[\]\\]|\\.)+\]:/;
const DEFINITION_TITLE = /^(?:".*"|'.*'|\(.*\))$/;
/** An alert, a container, an admonition, a tab, an abbreviation, a template's tag, attributes, or a drawn table. */
const NOT_PROSE =
  /^(?:\[![\w-]+\](?![([])|:::|(?:!!!|\?\?\?\+?) \w|=== "|\*\[[^\]]+\]:|\{(?:%|\{[<%#/]|:).*\}$|\[\[?_?TOC_?\]\]?$|\||\+[-=:]{2}|[-=_*~+^]{3,}$|[\u2500-\u257f])/i;
const IMAGE = String.raw`!\[[^[\]]*\](?:\([^()]*\)|\[[^[\]]*\])`;
/** Badges and tags are written one to a line on purpose. */
const ONLY_MARKUP = new RegExp(
  String.raw`^(?:(?:\[${IMAGE}\](?:\([^()]*\)|\[[^[\]]*\])|${IMAGE}|<\/?[\w.-]+(?:\s[^<>]*)?\/?>)\s*){1,40}$`,
);
const NOTE_OR_TERM = /^(?:\[\^[^\s\]]+\]:[ \t]*|[:~][ \t]+)/;
/** A label in bold opens a line of its own, as `**Date:**` does. */
const FIELD = /^\*\*[^*]{1,40}(?::\*\*|\*\*:) /;
/** A paragraph's first line that is all bold serves as its heading. */
const ALL_BOLD = /^\*\*[^*]+\*\*$/;
const CHECK_BOX = /^\[[ xX]\][ \t]+/;
/** Other white space shows on the page. */
const TRAILING_SPACES = /(?<![ \t])[ \t]*$/;
const HARD_BREAK = /(?: {2}|\\|<br ?\/?>[ \t]?)$/i;
/** The last line of a tag that has several. */
const END_OF_TAG = /^(?:[^<]*["'}/])?>$/;

export type Flavour = 'markdown' | 'mdx';

/** CommonMark's one paragraph may be several things to a writer, or to the dialect that the page is in. */
export function rowsOf(
  text: string,
  lines: readonly Span[],
  flavour: Flavour,
  isInitial: (marker: string) => boolean,
): Row[] {
  const rows: Row[] = [];
  let previous: string | undefined;
  let isInList = false;
  let [lastLead, margin] = ['', ''];
  let awaited: 'target' | 'title' | undefined;
  for (const { start, end } of lines) {
    const line = text.slice(start, end);
    const content = line.endsWith(' ') || line.endsWith('\t') ? line.slice(0, line.search(TRAILING_SPACES)) : line;
    const definition = DEFINITION.exec(content)?.[0];
    const isDefinition =
      definition ?? (awaited === 'target' || (awaited === 'title' && DEFINITION_TITLE.test(content)));
    awaited = !isDefinition ? undefined : definition === content ? 'target' : 'title';
    if (isDefinition || NOT_PROSE.test(content) || content === '') {
      previous = undefined;
      continue;
    }
    const opening = NOTE_OR_TERM.exec(content) ?? (start === lines[0]?.start ? CHECK_BOX.exec(content) : null);
    const found: string = opening?.[0] ?? listMarkerOf(content, isInList ? undefined : previous);
    const marker: string = isInitial(found) ? '' : found;
    const standsAlone = ONLY_MARKUP.test(content);
    const isComponent = flavour === 'mdx' && /^[<{]/.test(content);
    const joins = previous !== undefined && !marker && !standsAlone && !isComponent && !FIELD.test(content);
    const lead = marginBefore(text, start);
    if (lead !== lastLead) [lastLead, margin] = [lead, lead.replace(/[^\t>]/g, ' ')];
    const prefix = standsAlone ? undefined : margin + (marker.startsWith('[^') ? '    ' : blanked(marker));
    if (marker !== content) rows.push({ start: start + marker.length, end: start + content.length, prefix, joins });
    isInList ||= marker !== '';
    const isTitle = !joins && ALL_BOLD.test(content);
    const ends =
      standsAlone || isTitle || marker === content || HARD_BREAK.test(line.slice(-8)) || END_OF_TAG.test(content);
    previous = ends || (isComponent && /[>}]$/.test(content)) ? undefined : content;
  }
  return rows;
}
