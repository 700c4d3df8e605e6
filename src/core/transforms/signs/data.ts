import { isCode } from '../../formats/code';
import { readLooseJson } from '../../formats/json/loose';
import { readXml } from '../../formats/xml/readXml';
import { readYaml } from '../../formats/yaml/readYaml';
import type { Glimpse } from '../../run/options';
import { seenLines } from './lines';
import { reads } from './reads';

/** A first key without quotes or in single ones. */
const LOOSE_OPENING = /^\s*(?:\[\s*)?\{\s*(?:[A-Za-z_$][\w$]*|'[^'\n]*')\s*:/;
const JSON_IN_A_STRING = /^\s*"?\[?\{\\"[^"\n]*\\":/;
/** A rule of CSS opens in the same way, but ends its members with semicolons. */
const NO_LITERAL = /;\s*\S|=>|\w\(/;

const YAML_LINE = /^(?: *(?:- +)*[\w"'./$-]+:(?: |$)| *- | *#|---$| {2})/;
/** Lines such as `Name: Ana` are notes or a mail's header. It takes a key below a key or an item to show YAML. */
const NESTED_KEY = /^[a-z_][\w.-]*:\n(?: +| *- )[\w.-]+:\s|^[a-z_][\w.-]*:\n *- .*\n(?:.*\n)*?[a-z_][\w.-]*: /m;

const TOML_HEADER = /^\[\[?[\w.-]+\]\]?$/m;
const TOML_LINE = /^(?:\[.*\]$|#|[\w."-]+ *= *(?:["'[{]|[+-]?\d|true$|false$)|\s|\]$)/;

const CRAMMED_TAGS = /><[\w/]/g;
const FEWEST_CRAMMED_TAGS = 3;
/** Spaces between the tags of a page may show, so laying it out is not harmless. */
const OF_A_PAGE = /<(?:html|div|span|p|ul|table|br|img)[\s/>]/i;

const QUERY = /^(?:https?:\/\/[^\s?]+\?|\?)?[\w.%[\]-]+=[^\s&]*(?:&[\w.%[\]-]+=[^\s&]*)+$/;

/** A Python dict, a JavaScript object or JSON inside a string, and nothing around it. */
export function isNearlyJson(glimpse: Glimpse): boolean {
  const { text, isWhole } = glimpse;
  if (JSON_IN_A_STRING.test(text)) return reads(glimpse, () => readLooseJson(text, ignore));
  if (!LOOSE_OPENING.test(text)) return false;
  if (!isWhole) return !NO_LITERAL.test(text);
  // What would need a note, such as a variable taken as text, is code rather than data.
  let isPlain = true;
  return reads(glimpse, () => readLooseJson(text, () => (isPlain = false))) && isPlain;
}

export function isYaml(glimpse: Glimpse): boolean {
  const { text, language } = glimpse;
  const lines = seenLines(glimpse);
  if (!NESTED_KEY.test(text) || !lines.every((line) => YAML_LINE.test(line))) return false;
  return (language === 'yaml' || !isCode(language)) && reads(glimpse, () => readYaml(text, ignore));
}

export function isToml(glimpse: Glimpse): boolean {
  const { text } = glimpse;
  return TOML_HEADER.test(text) && text.includes('"') && seenLines(glimpse).every((line) => TOML_LINE.test(line));
}

/** Elements on one line, after a declaration that may have its own. */
export function isCrammedXml(glimpse: Glimpse): boolean {
  const text = glimpse.text.trim().replace(/^<\?xml.*?\?>\s*/, '');
  if (!/^<[A-Za-z]/.test(text) || text.includes('\n') || OF_A_PAGE.test(text)) return false;
  return (text.match(CRAMMED_TAGS)?.length ?? 0) >= FEWEST_CRAMMED_TAGS && reads(glimpse, () => readXml(glimpse.text));
}

/** A query of several parameters, alone or in its URL. */
export function isQuery({ text }: Glimpse): boolean {
  return QUERY.test(text.trim());
}

function ignore(): void {
  return undefined;
}
