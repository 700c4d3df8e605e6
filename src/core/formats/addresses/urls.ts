import { boundaryFrom } from '../../text/graphemes';
import { ALPHANUMERIC, ATTACHED, followsWord, kindAt, precedesWord } from '../../text/kinds';
import type { Span } from '../../text/matching';
import { lazyRegex } from '../../text/regex';
import { isUnspacedAt } from './unspaced';

const URL_START =
  /https?:\/\/|(?<![a-z\d])(?:(?:(?:chrome|moz|ms|vscode)-)?[a-z][a-z\d+]{1,15}(?<![a-z\d]https?):\/\/|(?<!@)www\.|mailto:)/gi;
const URL_SIGN = /:\/\/|www\.|mailto:/gi;
const LONGEST_START = 30;
const USER = /[\w.~%!$&*+=:{}-]{1,256}@/y;
/** Beside letters and digits: the marks of names and ports, an IPv6 address, and a template's placeholder. */
const IN_HOST = /[-_.:@%*+]|(?<=\/\/|@)\[[\w:.%]{2,60}\]|\$?\{\{?[\w.]{1,60}\}\}?|(?<=[/.:])\$/y;
/** Dots or stars in a row, a comment's end, or the next sentence with no space before it. */
const ENDS_HOST = /\.\.|\*[*/]|-->|(?<=\.(?:com|org|net|edu|gov))\.[A-Z][a-z]{2}/y;
const endsUrl = lazyRegex(
  String.raw`[\p{White_Space}\p{Cc}\p{Cf}<>"\x60\\‘“”„«»‹›—…→←、。〈-】〔-〛，．！？：；（）［］｜｡-､،؛؟।]|&(?:quot|apos|lt|gt|nbsp|#3[49]|#x2[27]);`,
  'uy',
);
const emoji = lazyRegex(String.raw`\p{Extended_Pictographic}|\p{Regional_Indicator}`, 'uy');
/** After one of these marks a URL is a part of the one before, as in a redirect or an archive's address. */
const NEXT_URL = /(?<![/=?#:+@]|%3D|%2F)(?:https?|ftp):\/\/|(?<=[,;|])(?:www\.|mailto:|[a-z]{2,15}:\/\/)/iy;
/** What closes a comment, or a link in BBCode. */
const CLOSING_MARK = /-->|(?<!\/)\*\/(?!\S)|\[\//y;
const TABLE_HEADER = /^"?\w[\w ]{0,40}"?([,;|])[\w ",;|]{1,500}\r?\n/;
const COORDINATES = /[@=]-?\d+\.\d+(?:,[-\d.]+[a-z]?)*$/;
/** More of the URL follows these letters, so they are a name in it. */
const NAME_IN_PATH = /[^\0-\x7f\s、。，]{1,60}(?:\/|\.[a-z]{2,4}\b|&\w+=)/y;
const JAPANESE_PARTICLE = /を|です|から|まで|[にでへはがのと](?![ぁ-ん])|にあ|にて|でご/y;
/** At the end of a URL these belong to the sentence around it. */
const SENTENCE_PUNCTUATION = '.,;:!?*|';
const LOOK_BACK = 200;

/** URLs that open with a scheme or `www.`, without the punctuation, brackets and words of the text around them. */
export function* findUrls(text: string): Iterable<Span> {
  const tableDelimiter = TABLE_HEADER.exec(text)?.[1];
  for (let from = 0; ;) {
    // The few characters that every URL holds are found far sooner than its start.
    URL_SIGN.lastIndex = from;
    if (!URL_SIGN.test(text)) return;
    URL_START.lastIndex = Math.max(from, URL_SIGN.lastIndex - LONGEST_START);
    const found = URL_START.exec(text);
    if (!found) return;
    const { index: start } = found;
    const body = start + found[0].length;
    const opener = (text[start - 1] === '\n' && tableDelimiter) || text.charAt(start - 1);
    from = hostEnd(text, body);
    if (/[/?#]/.test(text.charAt(from))) from = pathEnd(text, start, from, opener);
    const closers = /[_~]/.test(opener) ? SENTENCE_PUNCTUATION + opener : SENTENCE_PUNCTUATION;
    while (from > body && closers.includes(text.charAt(from - 1))) from--;
    if (from > body) yield { start, end: boundaryFrom(text, from, start) };
  }
}

function hostEnd(text: string, start: number): number {
  let end = start + lengthAt(USER, text, start);
  let isFirstLabel = true;
  while (end < text.length && !(end > start && startsNextUrl(text, end))) {
    if (kindAt(text, end) & (ALPHANUMERIC | ATTACHED)) {
      const isWhole = !isFirstLabel || text.endsWith('localhost', end);
      if (isWhole && startsUnspaced(text, end)) break;
      end++;
    } else {
      const length = lengthAt(ENDS_HOST, text, end) > 0 ? 0 : lengthAt(IN_HOST, text, end);
      if (length === 0) break;
      if (/[.:]/.test(text.charAt(end)) && !text.endsWith('www', end)) isFirstLabel = false;
      end += length;
    }
  }
  return end;
}

/** `opener` is what stands before the URL. A quote or a table's delimiter there comes again at its end. */
function pathEnd(text: string, start: number, path: number, opener: string): number {
  const isInUnspacedText = isUnspacedAt(text, start - 1);
  let depth = 0;
  let outerBracket = path;
  let segment = path;
  let isNative = false;
  let isInQuery = false;
  let isInQuotes = false;

  const takesUnspaced = (at: number) => {
    if (isNative) return !(isInUnspacedText && lengthAt(JAPANESE_PARTICLE, text, at) > 0 && text[at] !== 'の');
    if (lengthAt(NAME_IN_PATH, text, at) > 0) return true;
    if (lengthAt(JAPANESE_PARTICLE, text, at) > 0) return false;
    const isArticle = text.endsWith('/wiki/', segment + 1);
    if (followsWord(text, at)) return isArticle && !isInUnspacedText;
    return !/[.,;!]/.test(text.charAt(at - 1)) && (isArticle || !isInUnspacedText || text[at - 1] !== '/');
  };
  const takesMark = (mark: string, at: number) => {
    if (mark === "'" || mark === '’') {
      const opens = opener !== "'" && /(?:[(=,+]|%20)'[\w%]$/.test(text.slice(at - 3, at + 2));
      const isInWord = followsWord(text, at) && (precedesWord(text, at + 1) || text[at + 1] === '_');
      if (isInWord && !opens) return !isUnspacedAt(text, at + 1);
      const stays = isInQuotes || opens;
      isInQuotes = !isInQuotes;
      return stays;
    }
    if (mark === '|') return isInQuery && opener !== '|' && isPipeOfQuery(text, start, at);
    if (mark === opener && mark === ',') return COORDINATES.test(text.slice(Math.max(path, at - LOOK_BACK), at));
    if (mark === opener && ';*'.includes(mark)) return text.endsWith('&amp', at);
    return lengthAt(endsUrl(), text, at) === 0 && !(followsWord(text, at) && lengthAt(emoji(), text, at) > 0);
  };

  let end = path;
  for (; end < text.length && !startsNextUrl(text, end); end++) {
    const character = text.charAt(end);
    if (isUnspacedAt(text, end)) {
      if (!takesUnspaced(end)) break;
      isNative = true;
    } else if (kindAt(text, end) & (ALPHANUMERIC | ATTACHED)) {
      continue;
    } else if ('/?#=&'.includes(character) && lengthAt(endsUrl(), text, end) === 0) {
      segment = end;
      isNative = false;
      isInQuery ||= character === '?';
    } else if (lengthAt(CLOSING_MARK, text, end) > 0 || (character === '[' && !isInQuery && followsWord(text, end))) {
      break;
    } else if ('([{'.includes(character)) {
      if (depth++ === 0) outerBracket = end;
    } else if (')]}'.includes(character) ? depth-- === 0 : !takesMark(character, end)) {
      break;
    }
  }
  // A bracket that never closes is the sentence's. What follows it is searched again, so that must be short.
  return depth > 0 && end - outerBracket < LOOK_BACK ? outerBracket : end;
}

/** `?family=Lora|Inter` is one URL, but a table's row or a labelled link has more marks around it. */
function isPipeOfQuery(text: string, start: number, pipe: number): boolean {
  const isInRow = /\|[^\n]*$|[<[]$/.test(text.slice(Math.max(0, start - LOOK_BACK), start));
  return !isInRow && precedesWord(text, pipe + 1) && !/^\S*\|(?:\s|$)/.test(text.slice(pipe + 1, pipe + LOOK_BACK));
}

function startsUnspaced(text: string, offset: number): boolean {
  return isUnspacedAt(text, offset) && /[a-z\d]/i.test(text.charAt(offset - 1));
}

function startsNextUrl(text: string, offset: number): boolean {
  return lengthAt(NEXT_URL, text, offset) > 0;
}

function lengthAt(sticky: RegExp, text: string, offset: number): number {
  sticky.lastIndex = offset;
  return sticky.test(text) ? sticky.lastIndex - offset : 0;
}
