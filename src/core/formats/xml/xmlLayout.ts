import { parseXml, XmlElement, XmlError, XmlText, type XmlNode } from '@rgrove/parse-xml';
import { errorAt } from '../../error';
import { checkNesting } from '../../limits';
import { TextBuilder } from '../../text/builder';

/** An entity that the document declares is left as it is written. Nothing is fetched or expanded. */
const OPTIONS = {
  includeOffsets: true,
  ignoreUndefinedEntities: true,
  preserveCdata: true,
  preserveComments: true,
  preserveDocumentType: true,
  preserveXmlDeclaration: true,
};
const XML_SPACE = /^[ \t\r\n]*$/;
const GAP_IN_TAG = /("[^"]*"|'[^']*')|\s+(\/?>)?/g;

/** Lays XML out with one `indent` a level, each line after a `margin` or, given no indent, on one line. */
export function layOutXml(text: string, indent: string | undefined, margin = ''): string {
  const { source, nodes } = parse(text);
  const result = new TextBuilder();
  const tag = (start: number, end: number) => {
    const written = source.slice(start, end);
    return indent === undefined
      ? written.replace(GAP_IN_TAG, (_gap, value?: string, end?: string) => value ?? end ?? ' ')
      : written;
  };
  const isGap = (node: XmlNode) => node.type === 'text' && XML_SPACE.test(source.slice(node.start, node.end));

  function write(node: XmlNode, depth: number): void {
    checkNesting(depth);
    const lineStart = indent === undefined ? '' : `\n${margin}${indent.repeat(depth)}`;
    result.add(result.length > 0 ? lineStart : '');
    if (!(node instanceof XmlElement)) return void result.add(source.slice(node.start, node.end));

    const { children } = node;
    const [first, last] = [children[0], children.at(-1)];
    result.add(tag(node.start, first?.start ?? node.end));
    if (!first || !last) return;
    // A lone space between two tags, with none inside the parent's own, parts words: <b>a</b> <i>b</i>.
    const partsWords =
      !isGap(first) && children.some((child) => child !== last && source.slice(child.start, child.end) === ' ');
    const holdsText = children.every(isGap) || children.some((child) => child instanceof XmlText && !isGap(child));
    if (holdsText || partsWords || node.attributes['xml:space'] === 'preserve') {
      result.add(source.slice(first.start, last.end));
    } else {
      for (const child of children) if (!isGap(child)) write(child, depth + 1);
      result.add(lineStart);
    }
    result.add(tag(last.end, node.end));
  }

  for (const node of nodes) if (!isGap(node)) write(node, 0);
  return result.toString();
}

/** A selection may hold several elements side by side, which a document may not. */
function parse(text: string): { source: string; nodes: readonly XmlNode[] } {
  const source = text.trimStart();
  const start = text.length - source.length;
  const attempt = (xml: string, shift: number) => {
    try {
      return parseXml(xml, OPTIONS);
    } catch (error) {
      if (!(error instanceof XmlError)) throw error;
      const reason = error.message.replace(/ \(line \d+, column \d+\)[^]*/, '');
      const offset = start + unitsIn(xml, error.pos) - shift;
      return errorAt(text, offset, `The XML is not valid: ${reason.charAt(0).toLowerCase()}${reason.slice(1)}.`);
    }
  };
  const document = attempt(source, 0);
  if (!(document instanceof Error)) return { source, nodes: document.children };

  const wrapped = `<selection>${source}</selection>`;
  const fragment = /extra content/.test(document.message) ? attempt(wrapped, '<selection>'.length) : document;
  if (fragment instanceof Error) throw /selection|processing instruction/.test(fragment.message) ? document : fragment;
  const nodes = fragment.root?.children ?? [];
  if (nodes.some((node) => node instanceof XmlText && node.text.trim() !== '')) throw document;
  return { source: wrapped, nodes };
}

/** The library places an error in code points. */
function unitsIn(text: string, codePoints: number): number {
  let units = 0;
  for (; codePoints > 0; codePoints--) units += (text.codePointAt(units) ?? 0) > 0xffff ? 2 : 1;
  return units;
}
