import { boundaryFrom } from '../../text/graphemes';
import { ALPHANUMERIC, ATTACHED, kindAt } from '../../text/kinds';
import type { Span } from '../../text/matching';
import { lazyRegex } from '../../text/regex';

const URL_START = /\b(?:[a-z][a-z\d+]{1,15}:\/\/|www\.|mailto:)/gi;
const ENDS_URL = /[\p{White_Space}\p{Cc}<>"`“”«»、。，！？；（）「」]/u;
/** At the end of a URL these belong to the sentence around it. */
const SENTENCE_PUNCTUATION = ".,;:!?'’*…";
const WHOLE_URL = /^(?:[a-z][a-z\d+.-]*:\/\/[^/.]|file:\/\/\/|mailto:.)/i;
const NEVER_IN_URL = /[\p{White_Space}\p{Cc}<>"\\]/u;

const LOCAL_PUNCTUATION = "._%+-'";
const LONGEST_DOMAIN = 253;
const LABEL = String.raw`[\p{L}\p{N}](?:[\p{L}\p{M}\p{N}-]*[\p{L}\p{M}\p{N}])?`;
const domain = lazyRegex(String.raw`^(?:${LABEL}\.)+\p{L}[\p{L}\p{M}\p{N}-]*[\p{L}\p{M}\p{N}]`, 'u');

/** URLs that open with a scheme or `www.`, without the punctuation and brackets of the text around them. */
export function* findUrls(text: string): Iterable<Span> {
  for (let from = 0; ;) {
    URL_START.lastIndex = from;
    const found = URL_START.exec(text);
    if (!found) return;
    const body = found.index + found[0].length;
    from = urlEnd(text, body);
    if (from > body) yield { start: found.index, end: boundaryFrom(text, from, found.index) };
  }
}

/** E-mail addresses as people write them: a name, `@`, and a domain with a dot in it. */
export function* findEmails(text: string): Iterable<Span> {
  let end = 0;
  for (let at = text.indexOf('@'); at >= 0; at = text.indexOf('@', at + 1)) {
    const start = localPartStart(text, at, end);
    const host = start < at && domain().exec(text.slice(at + 1, at + 1 + LONGEST_DOMAIN));
    if (!host) continue;
    end = at + 1 + host[0].length;
    yield { start, end };
  }
}

/** URLs and e-mail addresses together, in order and without overlap. */
export function* findAddresses(text: string): Iterable<Span> {
  let searched = 0;
  const emailsUpTo = function* (limit: number) {
    for (const { start, end } of findEmails(text.slice(searched, limit))) {
      yield { start: searched + start, end: searched + end };
    }
  };
  // Looking for the few characters that every URL holds is far quicker than looking for its start.
  for (const url of /:\/\/|www\.|mailto:/i.test(text) ? findUrls(text) : []) {
    yield* emailsUpTo(url.start);
    yield url;
    searched = url.end;
  }
  yield* emailsUpTo(text.length);
}

/** Stricter than `findUrls`, which guesses in prose: a URL has a scheme, and a host and port that a browser takes. */
export function isUrl(text: string): boolean {
  return WHOLE_URL.test(text) && !NEVER_IN_URL.test(text) && URL.canParse(text);
}

export function isEmail(text: string): boolean {
  const [first] = findEmails(text);
  return first?.start === 0 && first.end === text.length;
}

function urlEnd(text: string, body: number): number {
  let end = body;
  for (let depth = 0; end < text.length; end++) {
    const character = text.charAt(end);
    if (kindAt(text, end) & ALPHANUMERIC) continue;
    if ('([{'.includes(character)) depth++;
    else if (')]}'.includes(character) ? --depth < 0 : ENDS_URL.test(character)) break;
  }
  while (end > body && SENTENCE_PUNCTUATION.includes(text.charAt(end - 1))) end--;
  return end;
}

function localPartStart(text: string, at: number, limit: number): number {
  let start = at;
  for (; start > limit; start--) {
    const before = text.charAt(start - 1);
    if (before === '.' && (start === at || text[start] === '.')) break;
    if (!(kindAt(text, start - 1) & (ALPHANUMERIC | ATTACHED)) && !LOCAL_PUNCTUATION.includes(before)) break;
  }
  while (start < at && !(kindAt(text, start) & ALPHANUMERIC) && text[start] !== '_') start++;
  return start;
}
