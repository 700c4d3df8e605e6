import { Parser } from 'htmlparser2';
import { checkNesting } from '../../limits';
import { isSafeAddress } from './safety';

export interface Element {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: Child[];
}

export type Child = Element | string;

/** What a reader of the page never sees. */
const UNSEEN = /^(?:script|style|head|title|template|noscript|iframe|object|svg)$/;
/** Those of them that a reader would miss, or should hear of. */
const ACTIVE = /^(?:script|iframe|object|embed|svg|video|audio)$/;
export const BLOCK =
  /^(?:address|article|aside|blockquote|body|caption|center|dd|details|dialog|div|dl|dt|fieldset|figcaption|figure|footer|form|h[1-6]|header|hgroup|hr|html|legend|li|main|menu|nav|ol|option|p|pre|section|summary|table|td|textarea|th|tr|ul)$/;
const EMPHASIS = /^(?:strong|b|em|i|del|s|strike)$/;

/** What a page shows, as a tree with its entities read. */
export function readElements(html: string, onLeftOut: () => void): Child[] {
  const root: Child[] = [];
  const open = [root];
  const add = (child: Child) => open.at(-1)?.push(child);
  const parser = new Parser({
    onopentag(tag, attributes) {
      checkNesting(open.length);
      const address = attributes.href ?? attributes.src;
      if (ACTIVE.test(tag) || (address !== undefined && !isSafeAddress(address))) onLeftOut();
      const name = nameByStyle(tag, attributes.style);
      // Markdown cannot close and open the same marks at one spot.
      const last = open.at(-1)?.at(-1);
      if (typeof last === 'object' && last.name === name && EMPHASIS.test(name)) return void open.push(last.children);

      const element = { name, attributes, children: [] };
      // A head that is never closed holds the body too.
      if (name === 'body') root.push(element);
      else if (!UNSEEN.test(name)) add(element);
      open.push(element.children);
    },
    onclosetag: () => void open.pop(),
    ontext(text) {
      const siblings = open.at(-1) ?? [];
      const last = siblings.at(-1);
      if (typeof last === 'string') siblings[siblings.length - 1] = last + text;
      else add(text);
    },
  });
  parser.end(html);
  return root;
}

/** Word processors mark by style. Google Docs puts all that is copied in a <b> that is not bold. */
function nameByStyle(tag: string, style: string | undefined): string {
  if (style === undefined) return tag;
  if (tag === 'b' && /font-weight: ?normal/.test(style)) return 'span';
  if (tag !== 'span') return tag;
  return /font-weight: ?(?:bold|[6-9]00)/.test(style) ? 'b' : /font-style: ?italic/.test(style) ? 'i' : tag;
}

export function textIn(child: Child): string {
  if (typeof child === 'string') return child;
  const text = child.name === 'br' ? '\n' : child.children.map(textIn).join('');
  // Some highlighters make each line of code a block.
  return child.name === 'div' && !text.endsWith('\n') ? `${text}\n` : text;
}

/** The elements of these names below a parent, but none that is inside another. */
export function elementsIn({ children }: Element, names: RegExp): Element[] {
  return children.flatMap((child) =>
    typeof child === 'string' ? [] : names.test(child.name) ? [child] : elementsIn(child, names),
  );
}
