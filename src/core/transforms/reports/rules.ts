import { isEmail, isUrl } from '../../formats/addresses/addresses';
import { visitHtml } from '../../formats/html/html';
import { characterEnd, characterStart } from '../../text/graphemes';
import { createMatcher } from '../../text/matching';
import { lazyRegex } from '../../text/regex';
import { trim } from '../../text/whitespace';
import { quote } from '../../text/wording';
import { characterName, excerpt } from './wording';

interface Fault {
  /** Where in the line it is. */
  readonly offset: number;
  /** The cause. Only the faults that are listed are put into words. */
  readonly describe: () => string;
}

/** Given a text, tells what is wrong with the line of it that begins at `start`. */
export type Rule = (text: string) => (line: string, start: number) => Fault | undefined;

const NOT_ALPHANUMERIC = String.raw`^\p{M}|[^\p{L}\p{M}\p{Nd}\u200c\u200d]|(?<![\p{L}\p{M}])[\u200c\u200d]|\u20e3`;

export const PRESET_RULES = {
  alphanumeric: forbidCharacters(NOT_ALPHANUMERIC, 'is not a letter or a digit'),
  ascii: forbidCharacters(String.raw`\P{ASCII}`, 'is not ASCII'),
  upperCase: forbidCharacters(String.raw`[\p{Ll}\p{Lt}]`, 'is not upper case'),
  email: requireWhole(isEmail, 'an e-mail address'),
  url: requireWhole(isUrl, 'a URL'),
  noHtml: forbidHtml,
} satisfies Record<string, Rule>;

export function matchRule(regex: string): Rule {
  const matcher = createMatcher({ find: regex, regex: true });
  return () => (line) => {
    const [match] = matcher(line);
    return match ? undefined : { offset: 0, describe: () => `${excerpt(line)} does not match ${quote(regex)}` };
  };
}

/** It takes a regex's source, because the engine builds the Unicode classes of a literal when the extension loads. */
function forbidCharacters(source: string, cause: string): Rule {
  const forbidden = lazyRegex(source, 'u');
  return () => (line) => {
    const found = line.search(forbidden());
    if (found < 0) return undefined;
    const offset = characterStart(line, found);
    return { offset, describe: () => `${characterName(line.slice(offset, characterEnd(line, offset)))} ${cause}` };
  };
}

function requireWhole(isValid: (line: string) => boolean, kind: string): Rule {
  return () => (line) => {
    if (isValid(line)) return undefined;
    const cause = () => (isValid(trim(line)) ? 'has whitespace around it' : `is not ${kind}`);
    return { offset: 0, describe: () => `${excerpt(line)} ${cause()}` };
  };
}

/** A tag may span lines, so the text is read whole. The fault is on the line where the tag opens. */
function forbidHtml(text: string): ReturnType<Rule> {
  const opensMarkup = new Uint8Array(text.length);
  visitHtml(text, ({ kind, start }) => {
    if (kind !== 'text') opensMarkup[text.lastIndexOf('<', kind === 'cdata' ? start - 1 : start)] = 1;
  });
  return (line, start) => {
    const offset = opensMarkup.subarray(start, start + line.length).indexOf(1);
    if (offset < 0) return undefined;
    return {
      offset,
      describe: () => `${excerpt(line.slice(offset, line.indexOf('>', offset) + 1 || undefined))} is HTML`,
    };
  };
}
