import type { Span } from '../../text/matching';
import { findEmails } from './emails';
import { findUrls } from './urls';

export { findEmails, findUrls };

const WHOLE_URL = /^(?:[a-z][a-z\d+.-]*:\/\/[^/.]|file:\/\/\/|mailto:.)/i;
const NEVER_IN_URL = /[\p{White_Space}\p{Cc}<>"\\]/u;

/** URLs and e-mail addresses together, in order and without overlap. */
export function* findAddresses(text: string): Iterable<Span> {
  let searched = 0;
  const emailsUpTo = function* (limit: number) {
    for (const { start, end } of findEmails(text.slice(searched, limit))) {
      yield { start: searched + start, end: searched + end };
    }
  };
  const mayHaveUrls = text.includes(':') || /www\./i.test(text);
  for (const url of mayHaveUrls ? findUrls(text) : []) {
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
