import { visitHtml, type HtmlToken } from './html';

const XML_LANGUAGE = /^(?:xml|xsl|svg)$/;
const FIRST_ELEMENT = /<([a-z][\w:.-]*)/i;
const STARTS_AS_MARKUP = /^\ufeff?\s*</;
const DECLARATION = /^\ufeff?\s*<\?xml\s/;
/** The elements that a piece of HTML opens with. A name with a hyphen is a custom one. */
const HTML_ELEMENT = new RegExp(
  `^(?:${(
    'a abbr address area article aside audio b base bdi bdo big blockquote body br button canvas caption center cite ' +
    'code col colgroup data datalist dd del details dfn dialog dir div dl dt em embed fieldset figcaption figure font ' +
    'footer form frameset h[1-6] head header hgroup hr html i iframe img input ins kbd label legend li link main map ' +
    'mark math menu meta meter nav nobr noembed noframes noscript object ol optgroup option output p picture pre ' +
    'progress q rp rt ruby s samp script search section select slot small source span strike strong style sub summary ' +
    'sup svg table tbody td template textarea tfoot th thead time title tr tt u ul var video wbr .*-.*'
  ).replaceAll(' ', '|')})$`,
  'i',
);
/** Old documents declare their elements and entities inside the doctype. */
const DOCTYPE_WITH_SUBSET = /^<!DOCTYPE[^[]*\[/;

/** Whether markup is XML and no web page: by its language or declaration, or else by the name of its first element. */
export function isXml(markup: string, language: string | undefined): boolean {
  const first = FIRST_ELEMENT.exec(markup)?.[1];
  if (first === undefined || first.toLowerCase() === 'html') return false;
  if (XML_LANGUAGE.test(language ?? '') || DECLARATION.test(markup)) return true;
  return (
    language !== 'html' && STARTS_AS_MARKUP.test(markup) && !HTML_ELEMENT.test(first) && markup.includes(`</${first}>`)
  );
}

/**
 * Hands over the tokens of XML, less what its doctype holds. A tag is `apart` when its parent has no text of its own:
 * such an element is a field of a record, where one amid text is a part of a sentence.
 */
export function visitXml(xml: string, visit: (token: HtmlToken, isApart: boolean) => void): void {
  const holdsText = new Set<number>();
  visitWithParents(xml, ({ kind, start, end }, parent) => {
    if ((kind === 'text' || kind === 'cdata') && /\S/.test(xml.slice(start, end))) holdsText.add(parent);
  });
  visitWithParents(xml, (token, parent) => visit(token, token.name !== '' && !holdsText.has(parent)));
}

/** A parent is known by its offset, and the document itself by -1. */
function visitWithParents(xml: string, visit: (token: HtmlToken, parent: number) => void): void {
  const open: number[] = [];
  let isInDoctype = false;
  const visitToken = (token: HtmlToken) => {
    const { kind, name, start, end } = token;
    if (name !== '') isInDoctype = false;
    else if (kind === 'comment') isInDoctype ||= DOCTYPE_WITH_SUBSET.test(xml.slice(start, end));
    if (kind === 'close') open.pop();
    if (!isInDoctype) visit(token, open.at(-1) ?? -1);
    if (kind === 'open') open.push(start);
  };
  visitHtml(xml, visitToken, { isXml: true });
}
