import { replaceSpans, type Span } from './matching';
import { lazyRegex } from './regex';

const CONTROL_SEQUENCE = String.raw`\x1b\[[0-?]*[ -/]*[@-~]|\x9b[0-?]+[@-~]`;
const CONTROL_STRING = String.raw`\x1b[\]PX^_][^\x07\x1b\n]{0,8192}(?:\x07|\x1b\\)`;
const SHORT_ESCAPE = String.raw`\x1b(?:[()][0-2A-B]|[78=>cM])`;
const UNSEEN = String.raw`(?!\p{White_Space})[\p{Cc}\p{Default_Ignorable_Code_Point}\ufff9-\ufffb]`;

/** The scripts in which a joiner changes how letters are drawn: Hebrew, the Arabic family and those from India. */
const SHAPED = String.raw`[\u0590-\u109f\u1700-\u1c4f\ua800-\uabff\ufb1d-\ufdff\ufe70-\ufefc\u{10ac0}-\u{11fff}\u{1e900}-\u{1e95f}]`;
const JOINER = String.raw`[\u200c\u200d]`;

/** The places where something that cannot be seen shapes what can. */
const NEEDED = [
  String.raw`(?<=[\p{Extended_Pictographic}\p{Emoji_Modifier}]\ufe0f?)\u200d(?=\p{Extended_Pictographic})`,
  String.raw`(?<=${SHAPED})(?<=[\p{L}\p{M}\p{N}])(?:${JOINER}{1,3}|[\u034f\u180e])`,
  String.raw`${JOINER}(?=\p{L})(?=${SHAPED})`,
  String.raw`(?<=[\p{L}\p{M}\p{N}\p{P}\p{S}])(?<![\0-\x7f]|${UNSEEN})\p{Variation_Selector}`,
  String.raw`(?<=[\d#*])[\ufe0e\ufe0f]`,
  // The tags that spell the flag of a region, such as Scotland.
  String.raw`(?<=\u{1f3f4})[\u{e0030}-\u{e007a}]{3,7}\u{e007f}`,
  // The fillers of an incomplete Hangul syllable.
  String.raw`\u115f(?=[\u1161-\u11a7])|(?<=[\u1100-\u115e])\u1160`,
];

/** Rules most texts out without the full search, which takes milliseconds to build. */
const MAY_BE_UNSEEN = /[^\t\n -~\xa0-\xac\xae-\u02ff\u2010-\u2027]/;

const search = lazyRegex(
  `(?=${UNSEEN})(?:(${NEEDED.join('|')})|${CONTROL_SEQUENCE}|${CONTROL_STRING}|${SHORT_ESCAPE}|[^])`,
  'gu',
);

/**
 * Finds control, zero-width and bidi characters, byte-order marks and ANSI escapes. Whitespace is not among them,
 * nor are the joiners and selectors that emoji and scripts need where they stand.
 */
export function* findInvisible(text: string): Iterable<Span> {
  if (!MAY_BE_UNSEEN.test(text)) return;
  for (const { index: start, 0: found, 1: needed } of text.matchAll(search())) {
    if (needed === undefined) yield { start, end: start + found.length };
  }
}

export function withoutInvisible(text: string): string {
  return replaceSpans(text, findInvisible(text), () => '');
}
