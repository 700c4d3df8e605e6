import { XmlElement, XmlText, type XmlNode } from '@rgrove/parse-xml';
import { checkNesting } from '../../limits';
import { TextBuilder } from '../../text/builder';
import { readXml } from './readXml';

const XML_SPACE = /[ \t\r\n]+/y;
const LOOSE_TAG = /[\t\r\n]| [ =/>]|= /;
const GAP_IN_TAG = /("[^"]*"|'[^']*')|[ \t\r\n]*(=|\/?>)[ \t\r\n]*|[ \t\r\n]+/g;
const BREAK_IN_TAG = /("[^"]*"|'[^']*')|\n([ \t]*)/g;
/** In XHTML and SVG, a space between two of these inside one of those shows on the page. */
const INLINE = /^(?:a|b|code|em|i|s|small|span|strong|sub|sup|tspan|u)$/;
const PROSE = /^(?:h[1-6]|li|p|pre|td|text|th)$/;

/** Lays XML out with one `indent` a level, each line after a `margin` or, given no indent, on one line. */
export function layOutXml(text: string, indent: string | undefined, margin = ''): string {
  const { source, nodes } = readXml(text);
  const result = new TextBuilder();
  const lineStarts: string[] = [];

  function isGap({ start, end }: XmlNode): boolean {
    XML_SPACE.lastIndex = start;
    return source[start] !== '<' && XML_SPACE.test(source) && XML_SPACE.lastIndex >= end;
  }

  function tag(start: number, end: number, lineStart: string): string {
    const written = source.slice(start, end);
    if (!LOOSE_TAG.test(written)) return written;
    if (indent === undefined)
      return written.replace(GAP_IN_TAG, (_gap, value?: string, sign?: string) => value ?? sign ?? ' ');
    // Attributes on lines of their own move as far as their tag does.
    const old = indentationBefore(source, start) ?? lineStart.slice(1);
    return written.replace(BREAK_IN_TAG, (whole, _value, blanks?: string) =>
      blanks?.startsWith(old) ? lineStart + blanks.slice(old.length) : whole,
    );
  }

  /** Whether the whitespace inside an element may mean something. */
  function holdsText({ name, attributes, children }: XmlElement, parts: readonly XmlNode[]): boolean {
    if (parts.length === 0 || attributes['xml:space'] === 'preserve') return true;
    if (parts.some((part) => part instanceof XmlText)) return true;
    if (parts.length === 1) return false;
    if (PROSE.test(name) && parts.every((part) => part instanceof XmlElement && INLINE.test(part.name))) return true;
    // A lone space between two tags, with none inside the parent's own, parts words: <b>a</b> <i>b</i>.
    const isSpace = ({ start, end }: XmlNode) => end === start + 1 && source[start] === ' ';
    return parts[0] === children[0] && parts.length < children.length && children.slice(0, -1).some(isSpace);
  }

  function write(node: XmlNode, depth: number): void {
    const lineStart = (lineStarts[depth] ??= indent === undefined ? '' : `\n${margin}${indent.repeat(depth)}`);
    result.add(result.length > 0 ? lineStart : '');
    if (!(node instanceof XmlElement)) return void result.add(source.slice(node.start, node.end));

    checkNesting(depth + 1);
    const { children } = node;
    const [first, last] = [children[0], children.at(-1)];
    result.add(tag(node.start, first?.start ?? node.end, lineStart));
    if (!first || !last) return;
    const parts = children.filter((child) => !isGap(child));
    if (holdsText(node, parts)) {
      result.add(source.slice(first.start, last.end));
    } else {
      for (const part of parts) write(part, depth + 1);
      result.add(lineStart);
    }
    result.add(tag(last.end, node.end, lineStart));
  }

  for (const node of nodes) if (!isGap(node)) write(node, 0);
  return result.toString();
}

/** The blanks between the start of a line and an offset, if nothing else stands there. */
function indentationBefore(text: string, offset: number): string | undefined {
  let start = offset;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  return text[start - 1] === '\n' ? text.slice(start, offset) : undefined;
}
