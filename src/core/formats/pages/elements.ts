import { Parser } from 'htmlparser2';
import { checkNesting } from '../../limits';

export interface Element {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: Child[];
}

export type Child = Element | string;

/** What a reader of the page never sees. */
const UNSEEN = /^(?:script|style|head|title|template|noscript|iframe|object|svg)$/;

/** What a page shows, as a tree with its entities read. */
export function readElements(html: string): Child[] {
  const root: Child[] = [];
  const open = [root];
  const add = (child: Child) => open.at(-1)?.push(child);
  const parser = new Parser({
    onopentag(name, attributes) {
      checkNesting(open.length);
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

export function textIn(child: Child): string {
  if (typeof child === 'string') return child;
  return child.name === 'br' ? '\n' : child.children.map(textIn).join('');
}

/** The elements of these names below a parent, but none that is inside another. */
export function elementsIn({ children }: Element, names: RegExp): Element[] {
  return children.flatMap((child) =>
    typeof child === 'string' ? [] : names.test(child.name) ? [child] : elementsIn(child, names),
  );
}
