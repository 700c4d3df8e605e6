import { decodeHTMLAttribute } from 'entities/decode';
import { replaceEach } from '../../text/replaceEach';
import { encodeHtml } from '../html/html';

const SCRIPT_SCHEME = /^(?:javascript|vbscript|livescript|data):/i;
const PICTURE = /^data:image\/(?:png|gif|jpeg|webp|avif)[;,]/i;
/** The elements and attributes that GitHub lets through. */
const SAFE_ELEMENT =
  /^(?:a|abbr|b|bdo|blockquote|br|caption|center|cite|code|dd|del|details|dfn|div|dl|dt|em|figcaption|figure|h[1-6]|hr|i|img|ins|kbd|li|mark|ol|p|picture|pre|q|rp|rt|ruby|s|samp|small|source|span|strike|strong|sub|summary|sup|table|tbody|td|tfoot|th|thead|time|tr|tt|u|ul|var|wbr)$/i;
const SAFE_ATTRIBUTE =
  /^(?:align|alt|class|colspan|dir|height|id|lang|media|name|open|rowspan|start|title|valign|width)$/i;
const ADDRESS_ATTRIBUTE = /^(?:href|src|srcset|cite)$/i;
const ATTRIBUTE = /([\w:-]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"']+)))?/g;
const MARKUP = /<!--((?:(?!<!--)[^])*?)-->|<(\/?)([a-z][a-z\d]*)(\s(?:[^<>"']|"[^<"]*"|'[^<']*')*|\/)?>|[<>]/gi;

/** Whether following an address can run no script. Browsers pass over spaces and controls inside a scheme. */
export function isSafeAddress(address: string): boolean {
  const bare = address.replace(/[^!-\uffff]/g, '');
  return PICTURE.test(bare) || !SCRIPT_SCHEME.test(bare);
}

/** HTML with its harmless tags written afresh, and all other markup as text. */
export function harmlessHtml(html: string, onChange: () => void): string {
  return replaceEach(html, MARKUP, ([written, comment, slash = '', name, rest = '']) => {
    // Browsers end a comment at more than `-->`, but never without a `>`.
    if (comment !== undefined) return `<!--${comment.replace(/[<>]/g, encodeHtml)}-->`;
    if (name === undefined || !SAFE_ELEMENT.test(name)) {
      if (name !== undefined) onChange();
      return encodeHtml(written);
    }
    const attributes = Array.from(rest.matchAll(ATTRIBUTE), ([, attribute = '', double, single, bare]) => {
      const value = decodeHTMLAttribute(double ?? single ?? bare ?? '');
      const addresses = /^srcset$/i.test(attribute) ? value.split(',') : [value];
      if (SAFE_ATTRIBUTE.test(attribute) || (ADDRESS_ATTRIBUTE.test(attribute) && addresses.every(isSafeAddress))) {
        return value === '' ? ` ${attribute}` : ` ${attribute}="${encodeHtml(value)}"`;
      }
      onChange();
      return '';
    });
    return `<${slash}${name}${attributes.join('')}${rest.endsWith('/') ? ' /' : ''}>`;
  });
}
