import { readsAsWords } from './signs';

const TYPE = String.raw`\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}`;
const NAMED = 'param|arg|argument|prop|property|tparam|typeParam|template|retval';
const THROWN = 'throws?|exception|raises?';
const DESCRIBED =
  'returns?|yields?|brief|details|desc(?:ription)?|summary|remarks?|note|warning|deprecated|todo|file(?:overview)?|overview|pre|post|attention|bug|apiNote|implNote|implSpec|classdesc';
const WITHOUT_PROSE =
  /^[@\\](?:type|typedef|import|author|copyright|default(?:Value)?|fn|def|var|extends|implements)\b/;

const ANY_TAG = /^(?:@[a-zA-Z][\w-]*|\\[a-z]{3,})(?=[\s{[:(]|$)/;
const NAME = String.raw`(?:\[(?:[^[\]]|\[[^[\]]*\])*\]|[^\s{]\S*)`;
/** JSDoc, Javadoc, PHPDoc and Doxygen, up to where the description starts. */
const TAG_WITH_PROSE = new RegExp(
  String.raw`^[@\\](?:(?:${NAMED})(?:\[[a-z, ]+\])?\s+(?:${TYPE}\s*|\S+\s+(?=&?\$))?${NAME}|(?:${THROWN})\s+(?:${TYPE}|[^\s{]\S*)|(?:${DESCRIBED}):?(?:\s+(?!\{@)${TYPE})?)(?:\s+[-–](?=\s))?(?:\s+|$)`,
);
/** reStructuredText's `:param name:`. */
const FIELD = /^:[a-zA-Z][^:`]*:(?:\s+|$)/;
/** An entry under Google's `Args:`, such as `depth (int): `. */
const ARGUMENT = /^(?:\*{0,2}[\w.]+(?:\[[^:]*\])?(?: ?\([^:]*\))?:|\w+ +--?)(?:\s+|$)/;

export interface Opening {
  /** What stands before the prose. The whole line, if it has none. */
  readonly marker: string;
  /** How much further than the marker's start a new line is indented, unless the text shows otherwise. */
  readonly hanging: string;
}

/** The doc tag or field that opens a line of a comment. */
export function docTagOf(line: string): Opening | undefined {
  const field = FIELD.exec(line)?.[0];
  if (field) return { marker: /^:r?type\b/.test(field) ? line : field, hanging: '    ' };
  const tag = ANY_TAG.exec(line)?.[0];
  if (!tag) return undefined;
  const described = TAG_WITH_PROSE.exec(line)?.[0];
  const isDescribed = !WITHOUT_PROSE.test(line) && readsAsWords(line) && /^\S+ +[^\s{]/.test(line);
  return { marker: described ?? (isDescribed ? (/^\S+ +/.exec(line)?.[0] ?? line) : line), hanging: '' };
}

export function argumentOf(line: string): Opening | undefined {
  const marker = ARGUMENT.exec(line)?.[0];
  return marker === undefined ? undefined : { marker, hanging: '    ' };
}

export function isDocTag(word: string): boolean {
  return ANY_TAG.test(word) || /^:[a-zA-Z][^:`]*:?$/.test(word);
}
