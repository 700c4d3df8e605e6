import { inlinesOf } from '../markdown/inlines';
import { canStartMarkdownLine } from '../markdown/lineStarts';
import { listMarkerOf } from '../prose/lines';
import { sampleUnder, sampleUpTo, type LineRules, type Role, type Sample, type Surroundings } from '../prose/lineRules';
import { argumentOf, docTagOf, isDocTag } from './docTags';
import { isDirective, isDrawn, looksLikeCode, readsAsWords } from './signs';

const FENCE = /^(?:`{3,}(?!.*`)|~{3,}(?=[a-z]*$))/;
/** What opens a sample, and what its last line holds. */
const SAMPLES: readonly (readonly [RegExp, RegExp])[] = [
  [/<pre\b(?!.*<\/pre>)[^<>]*>(?:\{@code|<code>)?$|^<pre\b(?!.*<\/pre>)/i, /<\/pre>/i],
  [/^<code\b(?:[^<>]*>$|(?!.*<\/code>))/, /<\/code>/],
  [/^[@\\](?:code|verbatim|dot|msc|startuml)\b(?!.*[@\\]end)/, /[@\\]end[a-z]+/],
  [/^\{@(?:code|snippet)[^{}]*$/, /^\}/],
  [/^(?:>>> |iex> |> \S.*[;)]$)/, /^$/],
  [/^\/\/\/ script$/, /^\/\/\/$/],
  [/^\$\$$/, /\$\$/],
];
const EXAMPLE_TAG = /^@(?:examples?|usage)\b/;
const UNDERLINE = /^([-=~^*#"'+])\1+$/;
const ARGUMENTS =
  /^(?:Arg(?:ument)?s|(?:Keyword|Other) (?:Arg(?:ument)?s|Parameters)|Kwargs|Param(?:eter)?s|Attributes|Raises|Returns?|Yields?|Warns):$/i;
const REMARKS = /^(?:Notes?|Warnings?|Todo|Description|Caution|Important|See Also):$/i;
const TITLE = /^\p{Lu}[\p{L}-]*(?: [\p{L}-]+|\(s\))?:$/u;
const LABEL = /^(?:\p{Lu}[\w-]*(?:\([^()]*\))?:(?: |$)|(?:TODO|FIXME|XXX|HACK)\b)/u;
/** An entry in a list without bullets: `depth -- in metres`, `depth: in metres`. */
const TERM = /^(?:[\w$.*()[\]-]+|`+[^`]+`+|'[^']+')(?:: +\S| +(?:--?|[–—=])(?: |$))/;
/** A line of YAML that was commented out. */
const SETTING = /^(?:- )?[a-z][\w.-]*:(?: +\S+(?: +#.*)?)?$/;
const NOTICE = /^(?:Copyright (?:\([cC]\)|©|\d{4})|\([cC]\) \d{4}|©|All [rR]ights [rR]eserved\.?$)/;
/** NumPy's `depth : int`, a link's definition, a Markdown heading, table row or quote, and a command's option. */
const OWN_LINE =
  /^(?:\*{0,2}\w+(?:, \*{0,2}\w+){0,9} : \S|\[[^\]]+\]: |#{1,6} |[|>]|--?[a-z][\w-]*(?:,? --?\w|=| {2}))/;
/** PowerShell's comment-based help. */
const HELP_KEYWORD = /^\.(?:SYNOPSIS|DESCRIPTION|PARAMETER \w+|EXAMPLE|INPUTS|OUTPUTS|NOTES|LINK|COMPONENT|ROLE)$/i;
/** A type by itself, as NumPy has under `Returns` and `Raises`. */
const LONE_TYPE = /^[\w.]+(?:\[.*\])?(?: o[fr] [\w.]+)?$/;
const ADMONITION = /^\.\. (?:note|warning|tip|important|caution|attention|hint|danger|seealso)::(?: +|$)/;
const BLOCK_TAGS =
  'summary|remarks|param|typeparam|returns|exception|value|example|para|list|item|term|description|inheritdoc|seealso|p|[uod]l|li|d[dt]|h[1-6]|table|t[rdh]|blockquote|div';
const OPENS_WITH_TAG = new RegExp(String.raw`^<\/?(?:${BLOCK_TAGS})[\s/>]`, 'i');
const ENDS_LINE = new RegExp(String.raw`(?:<\/(?:${BLOCK_TAGS})>|<br ?\/?>|<p>|\\n?)$`, 'i');
const ONLY_TAGS = /^(?:<(?!see |c>|paramref )[^<>]*>\s*){1,9}$/;
const ADDRESS = /^<?[a-z]+:\/\/\S+$/;

/** How what a comment or a docstring holds is read. */
export const COMMENT: LineRules = {
  kind: 'comment',
  inlinesOf: (paragraph) => inlinesOf(paragraph, 'markdown'),
  canStartLine: (word) =>
    (canStartMarkdownLine(word) || /^<(?:see|c|paramref|typeparamref)\b/.test(word)) &&
    !isDocTag(word) &&
    !LABEL.test(word) &&
    !ARGUMENTS.test(word) &&
    !REMARKS.test(word) &&
    !/^(?:\/[/*]|\.\.$|[$%;}]$|\.[A-Z]{4}|=end)/.test(word) &&
    !isDirective(word),
  roleOf,
};

/** What comments have from reStructuredText: underlined titles, directives, and the sample after `::`. */
export function restructuredRoleOf(line: string, { next, indent, previous }: Surroundings): Role | undefined {
  if (UNDERLINE.test(line)) return { stays: true };
  const isUnderlined = UNDERLINE.test(next) && (previous === undefined || next.length === line.length);
  if (isUnderlined && line.length <= 2 * next.length + 10) return { isHeading: true };
  const admonition = ADMONITION.exec(line)?.[0];
  if (admonition) return { marker: admonition, hanging: '   ' };
  return /^\.\.(?: |$)/.test(line) ? { stays: true, sample: sampleUnder(indent) } : undefined;
}

export function sampleAfter(line: string): Sample | undefined {
  const fence = FENCE.exec(line)?.[0];
  const closer = fence ? new RegExp(`^${fence}`) : SAMPLES.find(([opener]) => opener.test(line))?.[1];
  return closer && sampleUpTo(closer);
}

function roleOf(line: string, surroundings: Surroundings): Role {
  const { previous, next, indent, isInItem, isAmongArguments } = surroundings;
  const isUnderline = previous === undefined && /^~{4,}$/.test(line);
  const sample = isUnderline ? undefined : sampleAfter(line);
  if (sample) return { stays: true, sample };
  if (isDirective(line)) return { stays: true };
  const hasOpenType = line.startsWith('@') && line.split('{').length > line.split('}').length && !line.includes('{@');
  if (EXAMPLE_TAG.test(line) || hasOpenType)
    return { stays: true, sample: (content) => !/^@[a-z]+(?: |$)/.test(content) };
  // Go's tests compare what they print with the rest of the comment.
  if (/^(?:Unordered o|O)utput:$/.test(line)) return { stays: true, sample: (content) => content !== '' };
  if (HELP_KEYWORD.test(line)) {
    const holdsCode = /EXAMPLE|LINK/i.test(line) && !line.includes(' ');
    return holdsCode
      ? { stays: true, sample: (content) => !HELP_KEYWORD.test(content) }
      : { stays: true, holds: 'prose' };
  }
  const restructured = restructuredRoleOf(line, surroundings);
  if (restructured) return restructured;

  const ending = line.endsWith('::') ? { sample: sampleUnder(indent) } : { ends: ENDS_LINE.test(line) };
  const opening = docTagOf(line) ?? (isAmongArguments ? argumentOf(line) : undefined);
  if (opening) return { ...opening, ...ending };
  if (ARGUMENTS.test(line)) return { isHeading: true, holds: 'arguments' };
  if (REMARKS.test(line)) return { isHeading: true, holds: 'prose' };
  if (TITLE.test(line) && !/[\p{L},]$/u.test(previous ?? '')) return { isHeading: true };
  if (OWN_LINE.test(line) || ONLY_TAGS.test(line)) return { stays: true, holds: 'prose' };
  const leadsIndented = previous === undefined && surroundings.nextIndent > indent;
  if (leadsIndented && LONE_TYPE.test(line) && readsAsWords(next)) return { stays: true, holds: 'prose' };
  if (previous === undefined && SETTING.test(line) && !(leadsIndented && readsAsWords(next))) return { stays: true };
  if (NOTICE.test(line)) return { isHeading: true };

  const rest = line.slice(listMarkerOf(line).length);
  if (isDrawn(rest) || looksLikeCode(rest) || /^:?-+:? ?\|/.test(next)) return { stays: true };
  const isListedAddress =
    ADDRESS.test(line) && (previous === undefined || /(?::|:\/\/\S+)$/.test(previous.slice(-200)));
  if (isListedAddress) return { stays: true };
  const isTerm = TERM.test(line) && (isInItem || /[.:!]$/.test(previous ?? '.'));
  return isTerm || LABEL.test(line) || OPENS_WITH_TAG.test(line) ? { marker: '', ...ending } : ending;
}
