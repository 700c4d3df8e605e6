import { replaceInChunks } from '../../../text/replaceEach';
import { backslashLanguage } from './backslashes';

// Beyond what each grammar demands, invisible controls and the separators that editors break lines at are escaped.

export const json = () => ({
  ...backslashLanguage({ name: 'JSON', unsafe: /["\\]/g, short: '"\\/bfnrt', numeric: /u[\da-fA-F]{4}/ }),
  escape: (text: string) => replaceInChunks(text, (chunk) => JSON.stringify(chunk).slice(1, -1)),
});

/** Safe between either kind of quotes, and in a template. */
export const javascript = () =>
  backslashLanguage({
    name: 'JavaScript',
    unsafe: /["'`\\\p{Cc}\p{Cs}\u2028\u2029]|\$(?=\{)/gu,
    short: '"\'`$\\bfnrtv',
    numeric: /x[\da-fA-F]{2}|u[\da-fA-F]{4}|u\{[\da-fA-F]+\}|[0-3][0-7]{2}|[0-7]{1,2}/,
    continuesLines: true,
    other: (character) => ('ux'.includes(character) ? undefined : character),
  });

export const csharp = () =>
  backslashLanguage({
    name: 'C#',
    unsafe: /["\\\p{Cc}\p{Cs}\u2028\u2029]/gu,
    short: '"\'\\0abefnrtv',
    numeric: /x[\da-fA-F]{1,4}|u[\da-fA-F]{4}|U[\da-fA-F]{8}/,
  });

export const java = () =>
  backslashLanguage({
    name: 'Java',
    unsafe: /["\\\p{Cc}\p{Cs}\u2028\u2029]/gu,
    short: '"\'\\bfnrst',
    numeric: /u+[\da-fA-F]{4}|[0-3][0-7]{2}|[0-7]{1,2}/,
    continuesLines: true,
  });

export const python = () =>
  backslashLanguage({
    name: 'Python',
    unsafe: /["'\\\p{Cc}\p{Cs}\u2028\u2029]/gu,
    short: '"\'\\abfnrtv',
    numeric: /x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[0-7]{1,3}/,
    continuesLines: true,
    other: (character) => ('uUxN'.includes(character) ? undefined : `\\${character}`),
  });

/** Reading leaves what is not a literal, such as `\d` or `\1`. */
export const regex = () =>
  backslashLanguage({
    name: 'regex',
    unsafe: /[\\^$.*+?()[\]{}|/\p{Cc}\p{Cs}\u2028\u2029]/gu,
    short: '\\^$.*+?()[]{}|/fnrtv',
    numeric: /x[\da-fA-F]{2}|u[\da-fA-F]{4}|u\{[\da-fA-F]+\}/,
    other: (character) => (/^[^A-Za-z\d]/.test(character) ? character : `\\${character}`),
  });
