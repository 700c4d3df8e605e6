import { findEmails, findUrls } from '../../formats/addresses/addresses';
import { findIps } from '../../formats/addresses/ips';
import { createMatcher, type Span } from '../../text/matching';
import { findWords } from '../../text/words';

export const PRESETS = {
  numbers: 'Numbers, with their signs and decimals',
  urls: 'Web addresses',
  emails: 'E-mail addresses',
  ips: 'IPv4 and IPv6 addresses',
  dates: 'Dates such as 2024-05-17, 17/5/2024 and May 17, 2024',
  words: 'Words',
  htmlTags: 'HTML tags',
} as const;

type Finder = (text: string) => Iterable<Span>;

/** A hyphen after a word or a number is no minus, and a comma is part of a number only between thousands. */
const SIGN = String.raw`(?:(?<![\p{L}\p{N}+-])[-+−])?`;
const WHOLE = String.raw`(?:(?<!\d,)[1-9]\d{0,2}(?:,\d{3}){1,20}(?!,?\d)|\d+)`;
const NUMBER = String.raw`${SIGN}(?:${WHOLE}(?:\.\d+)?|(?<![\p{L}\p{N}.])\.\d+)(?:e[-+]?\d{1,3}\b)?(?![\ufe0f\u20e3])`;

const DAY = String.raw`(?:3[01]|[12]\d|0?[1-9])`;
const MONTH = '(?:1[0-2]|0?[1-9])';
const MONTH_NAME =
  '(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|' +
  String.raw`nov(?:ember)?|dec(?:ember)?)\.?`;
const ORDINAL = `${DAY}(?:st|nd|rd|th)?`;
const DATE_FORMS = [
  String.raw`\d{4}([-/.])${MONTH}\1${DAY}`,
  String.raw`(?:${DAY}([-/.])${MONTH}\2|${MONTH}([-/.])${DAY}\3)\d{4}`,
  String.raw`(?:${DAY}/${MONTH}|${MONTH}/${DAY})/\d\d`,
  String.raw`${ORDINAL}[ -](?:of )?${MONTH_NAME},?[ -]\d{4}`,
  String.raw`\b${MONTH_NAME} ${ORDINAL},? \d{4}`,
];
const DATE = String.raw`(?<!\d|\d\.)(?:${DATE_FORMS.join('|')})(?!\.?\d)`;

/** No part of this reaches past the next `<` but a closed quote, so a text of unclosed tags is read only once. */
const HTML_TAG = String.raw`</?[a-z][\w:.-]*(?:[\s/](?:[^<>"']|"[^"]*"|'[^']*'){0,5000})?>`;

export function presetFinder(preset: keyof typeof PRESETS): Finder {
  const matching = (find: string) => createMatcher({ find, regex: true, ignoreCase: true });
  const finders: Record<typeof preset, () => Finder> = {
    numbers: () => matching(NUMBER),
    urls: () => findUrls,
    emails: () => findEmails,
    ips: () => findIps,
    dates: () => matching(DATE),
    words: () => findWords,
    htmlTags: () => matching(HTML_TAG),
  };
  return finders[preset]();
}
