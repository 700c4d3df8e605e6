import { parseXml, XmlError, XmlText, type XmlNode } from '@rgrove/parse-xml';
import { errorAt } from '../../error';
import { checkNesting } from '../../limits';
import { asClause } from '../../text/wording';

/** An entity that the document declares is left as it is written. Nothing is fetched or expanded. */
const OPTIONS = {
  includeOffsets: true,
  ignoreUndefinedEntities: true,
  preserveCdata: true,
  preserveComments: true,
  preserveDocumentType: true,
  preserveXmlDeclaration: true,
};

/** The top nodes, placed in `source`. A selection may hold several elements side by side, which a document may not. */
export function readXml(text: string): { source: string; nodes: readonly XmlNode[] } {
  const source = text.trimStart();
  const start = text.length - source.length;
  const attempt = (xml: string, shift: number) => {
    try {
      return parseXml(xml, OPTIONS);
    } catch (error) {
      // The library calls itself for each level, and the stack holds more of them than the limit.
      if (error instanceof RangeError) checkNesting(Infinity);
      if (!(error instanceof XmlError)) throw error;
      const reason = error.message.replace(/ \(line \d+, column \d+\)[^]*/, '');
      const offset = start + unitsIn(xml, error.pos) - shift;
      return errorAt(text, offset, `The XML is not valid: ${asClause(reason)}.`);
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
