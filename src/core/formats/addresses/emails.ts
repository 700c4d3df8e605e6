import { ALPHANUMERIC, ATTACHED, kindAt } from '../../text/kinds';
import type { Span } from '../../text/matching';
import { lazyRegex } from '../../text/regex';
import { isUnspacedAt } from './unspaced';

const LOCAL_PUNCTUATION = "._%+-'";
const LONGEST_DOMAIN = 253;
const LABEL = String.raw`[\p{L}\p{N}](?:[\p{L}\p{M}\p{N}-]*[\p{L}\p{M}\p{N}])?`;
const domain = lazyRegex(String.raw`^(?:${LABEL}\.)+(?:[xX][nN]--[a-zA-Z\d-]*[a-zA-Z\d]|\p{L}[\p{L}\p{M}]+)`, 'u');

/** `logo@2x.png` and `lodash@4.17.21.tgz`: a file's ending that is no top-level domain, or a version. */
const FILE_OR_VERSION =
  /\.(?:png|jpe?g|gif|svg|webp|avif|ico|bmp|tiff?|heic|pdf|s?css|[cm]?js|json|html?|txt|tgz|gz|patch|service)$|^v?\d+\.\d+\.\d|^\d(?:\.\d+)?x\.(?!com$|org$|net$)[a-z]+$/i;
/** The next sentence, with no space before it. */
const RUNS_ON = /(?<=\.(?:com|org|net|edu|gov))\.[A-Z][a-z]{2,}$/;
/** What follows the backslash of an escape in a string. */
const ESCAPE = /^(?:[nrt]|u[\da-fA-F]{4})/;
/** The user of a URL, or a handle such as `@jo@example.social`. */
const BEFORE_ACCOUNT = /(?::\/\/(?:[^\s/:@,;]*:)?|(?:^|\s)@)$/;
/** The path in `git@example.org:team/tea.git`. */
const AFTER_ACCOUNT = /^:(?:[\w.~-]*\/(?!\/)|[\w-]+\.git\b)/;
const LOOK_AROUND = 80;

/** E-mail addresses as people write them: a name, `@`, and a domain with a dot in it. */
export function* findEmails(text: string): Iterable<Span> {
  let searched = 0;
  for (let at = text.indexOf('@'); at >= 0; at = text.indexOf('@', at + 1)) {
    const start = localPartStart(text, at, searched);
    const host = start < at ? domainAt(text, at + 1) : undefined;
    if (host === undefined || FILE_OR_VERSION.test(host)) continue;
    const end = (searched = at + 1 + host.length);
    const isAccount =
      BEFORE_ACCOUNT.test(text.slice(Math.max(0, start - LOOK_AROUND), start)) ||
      AFTER_ACCOUNT.test(text.slice(end, end + LOOK_AROUND));
    const isEmphasised = text[start] === '_' && text[end] === '_' && start + 1 < at;
    if (!isAccount) yield { start: isEmphasised ? start + 1 : start, end };
  }
}

function domainAt(text: string, start: number): string | undefined {
  const host = domain()
    .exec(text.slice(start, start + LONGEST_DOMAIN))?.[0]
    .replace(RUNS_ON, '');
  for (let at = (host?.indexOf('.') ?? 0) + 1; host && at < host.length; at++) {
    if (isUnspacedAt(host, at) && /[a-z]/i.test(host.charAt(at - 1))) return domain().exec(host.slice(0, at))?.[0];
  }
  return host;
}

function localPartStart(text: string, at: number, limit: number): number {
  const isSpaced = /[\w+-]/.test(text.charAt(at - 1));
  let start = at;
  for (; start > limit; start--) {
    const before = text.charAt(start - 1);
    if (before === '.' && (start === at || text[start] === '.')) break;
    if (isSpaced && isUnspacedAt(text, start - 1)) break;
    if (!(kindAt(text, start - 1) & (ALPHANUMERIC | ATTACHED)) && !LOCAL_PUNCTUATION.includes(before)) break;
  }
  // In `OFFICE\tom@…` the backslash follows a Windows domain.
  const isEscape = text[start - 1] === '\\' && !/[A-Z]{2}/.test(text.slice(Math.max(0, start - 3), start));
  if (isEscape) start += ESCAPE.exec(text.slice(start, at - 1))?.[0].length ?? 0;
  while (start < at && !(kindAt(text, start) & ALPHANUMERIC) && text[start] !== '_') start++;
  return start;
}
