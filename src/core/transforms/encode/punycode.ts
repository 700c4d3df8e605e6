// The slash picks the package over Node's built-in module of the same name.
import { decode, encode } from 'punycode/';
import { errorAt } from '../../error';
import { mapDomain } from '../../formats/addresses/idna';
import { defineTransform } from '../../run/transform';
import { replaceEach } from '../../text/replaceEach';
import { checkWellFormed } from '../../text/utf8';
import { quote } from '../../text/wording';

const PREFIX = 'xn--';
const NON_ASCII = /[\u0080-\uffff]/;

/** A stretch that may be a domain name, a URL or an e-mail address. */
const ADDRESS = /[^\s,;"'<>()[\]|]+/g;
const SCHEME = /^[^/?#]*:\/\//;
/** ASCII punctuation, and the spaces, quotes, dashes and full stops of other scripts, end a label. */
const IN_LABEL = String.raw`-\w\u00a1-\u00aa\u00ac-\u00ba\u00bc-\u1fff\u200b-\u200d\u2060-\u2064\u2070-\u2fff\u3003-\u3007\u3012-\uff00\uff0d\uff10-\uff19\uff21-\uff3a\uff3f\uff41-\uff5a\uff66-\uffff`;
const LABEL = new RegExp(`[${IN_LABEL}]+`, 'g');
/** Labels with dots between them. The full stops of Chinese and Japanese count as dots there. */
const DOMAIN = new RegExp(`[${IN_LABEL}]+(?:[.。．｡][${IN_LABEL}]+){0,126}`, 'g');

/** Punycode is quadratic in a label's length. DNS allows 63 bytes, so no real label comes near these. */
const LONGEST_LABEL = 255;
const LONGEST_ENCODED_LABEL = LONGEST_LABEL * 8;

export const punycodeEncode = defineTransform({
  id: 'punycodeEncode',
  title: 'Encode Punycode',
  summary: 'Writes international domain names in their ASCII form.',
  details:
    'In a URL or an e-mail address only the domain changes. It is first mapped as a browser does (IDNA): capitals, ' +
    'full-width forms and ideographic full stops become plain, and soft hyphens go. A name in ASCII stays.',
  keywords: [
    'to punycode',
    'idn',
    'idna',
    'international domain',
    'xn',
    'idn to ascii',
    'unicode domain',
    'domain to ascii',
  ],
  examples: [
    { input: 'https://bücher.example/über', output: 'https://xn--bcher-kva.example/über' },
    { input: 'ＢÜＣＨＥＲ。example', output: 'xn--bcher-kva.example' },
  ],
  sees: 'verbatim',
  idempotent: true,
  prepare:
    (_options, { note }) =>
    (text) => {
      checkWellFormed(text);
      return mapHosts(text, DOMAIN, (domain) => {
        if (!NON_ASCII.test(domain)) return domain;
        const labels = mapDomain(domain).split('.');
        if (labels.some((label) => label.length > LONGEST_LABEL)) {
          note('Text too long to be part of a domain name was left as it is.');
          return domain;
        }
        if (!labels.every(isLabel)) {
          note('Text with a character that no domain name can hold was left as it is.');
          return domain;
        }
        return labels.map((label) => (NON_ASCII.test(label) ? PREFIX + encode(label) : label)).join('.');
      });
    },
});

export const punycodeDecode = defineTransform({
  id: 'punycodeDecode',
  title: 'Decode Punycode',
  summary: 'Reads the xn-- labels of domain names.',
  keywords: [
    'from punycode',
    'decode idn',
    'decode idna',
    'domain to unicode',
    'xn',
    'idn to unicode',
    'readable domain',
  ],
  examples: [{ input: 'info@xn--bcher-kva.example', output: 'info@bücher.example' }],
  sees: 'verbatim',
  prepare:
    (_options, { note }) =>
    (text) => {
      const result = mapHosts(text, LABEL, (label, offset) => {
        const prefix = label.slice(0, PREFIX.length);
        if (prefix.toLowerCase() !== PREFIX || NON_ASCII.test(label)) return label;
        // Punycode keeps the case of ASCII letters only, so a name written in capitals would come out mixed.
        const decoded = decodeLabel((prefix === PREFIX ? label : label.toLowerCase()).slice(PREFIX.length));
        if (decoded === undefined) throw errorAt(text, offset, `${quote(label)} is not valid Punycode.`);
        return decoded;
      });
      if (result === text) note('No domain name with an xn-- label was found.');
      return result;
    },
});

/** Rewrites each match in each domain name, and leaves a scheme, a user's name and a path. */
function mapHosts(text: string, part: RegExp, rewrite: (found: string, offset: number) => string): string {
  return replaceEach(text, ADDRESS, ({ 0: address, index }) => {
    const afterScheme = SCHEME.exec(address)?.[0].length ?? 0;
    const end = afterScheme + address.slice(afterScheme).search(/[/?#]|$/);
    const start = Math.max(afterScheme, address.lastIndexOf('@', end - 1) + 1);
    const host = replaceEach(address.slice(start, end), part, (found) =>
      rewrite(found[0], index + start + found.index),
    );
    return address.slice(0, start) + host + address.slice(end);
  });
}

function decodeLabel(encoded: string): string | undefined {
  if (encoded.length > LONGEST_ENCODED_LABEL) return undefined;
  try {
    const label = decode(encoded);
    return NON_ASCII.test(label) && label.isWellFormed() && isLabel(label) ? label : undefined;
  } catch {
    return undefined;
  }
}

function isLabel(text: string): boolean {
  return text.match(LABEL)?.[0] === text;
}
