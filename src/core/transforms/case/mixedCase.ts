// Tells the inner capitals of a name (`GitHub`, `iPhone`, `PhD`) from those of a slip (`tHe`, `liBrary`, `THe`).

import { DIGIT, kindOf, LOWER, UPPER } from '../../text/kinds';
import { isCommonWord } from './commonWords';

/** Names that the rules below would take for slips. */
const KNOWN =
  /^(?:iOS|eSIM|xAI|cURL|OAuth\d?|IPython|XPath|UInt\d*|OData|(?:La|Bib|Ka|Xe|Lua)?TeX|PhDs?|IoT|NaN|NaCl|(?:Re)?DoS|ToS|uBlock|uTorrent|xUnit|arXiv|pH|mAh|[kMGT]?eV|[kMGh]Pa|[KMGT]iB|IJ[a-z]+)$/;
/** Two letters that a word can start with. Where a name's first letter is a prefix, they are often not. */
const STARTS_WORD =
  /^(?:[aeiouy]|.[aeiouy]|[bcfgps]l|[bcdfgptw]r|[cgkprstwz]h|s[ckmnpqtw]|[dt]w|[gk]n|ps)|^.?[^\0-\x7f]/i;
const HAS_VOWEL = /[aeiouy]|[^\0-\x7f]/i;
/** Beside the common ones, the short words that open names in code, and surnames. */
const SHORT_PREFIX =
  /^(?:set|add|max|min|num|run|try|foo|app|api|key|tab|row|col|top|raw|log|web|dev|git|bit|sub|dir|env|url|obj|err|req|doc|map|de|mc|mac|van)$/;
const LONGEST_NAME = 80;

/** Whether a word with a capital after its first letter, and a small letter somewhere, is written so on purpose. */
export function hasOwnCapitals(word: string, isAmongSlips: () => boolean): boolean {
  if (KNOWN.test(word)) return true;
  if (word.length > LONGEST_NAME || isSurelySlip(word)) return false;
  const shape = shapeOf(word);
  if (shape.includes('0') || (/^A{2,}a$/.test(shape) && word.endsWith('s'))) return true;
  // `QoS` and `kHz` have no run of letters to tell them from `CaT` and `dOg`.
  if (!shape.includes('aaa') && shape.length <= 5 && isAmongSlips()) return false;
  if (!HAS_VOWEL.test(word)) return true;

  if (/^(?:aA|AAa)/.test(shape)) {
    const isPrefixed = /^[iej][A-Z]|^I[A-Z].*(?:able|er)$/.test(word) && /^.Aaa/.test(shape);
    return isPrefixed || !STARTS_WORD.test(word) || /^.Aa+Aaa/.test(shape);
  }
  if (/aaaA$/.test(shape) && !/.A./.test(shape))
    return /[XYZ]$/.test(word) || (shape[0] === 'A' && /[^AEIOUSDNT]$/.test(word));
  if (/^.a+AAa$/.test(shape)) return word.endsWith('s');
  if (shape[0] === 'A' || /^a+A{2,}$|A.+aA/.test(shape)) return true;
  const prefix = word.slice(0, shape.indexOf('A'));
  return SHORT_PREFIX.test(prefix) || isCommonWord(prefix) || prefix.length >= 4 || !HAS_VOWEL.test(prefix);
}

/** A common word with a capital inside it, or one whose letters go up and down by turns. */
export function isSurelySlip(word: string): boolean {
  const shape = shapeOf(word);
  if (!shape.includes('a') || !shape.includes('A', 1) || KNOWN.test(word)) return false;
  return isCommonWord(word) || (/aAaA|AaAaA/.test(shape) && !/aaa|AAA|0/.test(shape) && !/aa.*aa/.test(shape));
}

/** `Aa0` for `Mp3`. What has no case is left out. */
function shapeOf(word: string): string {
  let shape = '';
  for (const character of word) {
    const kind = kindOf(character.codePointAt(0) ?? 0);
    if (kind & (UPPER | LOWER | DIGIT)) shape += kind === UPPER ? 'A' : kind === DIGIT ? '0' : 'a';
  }
  return shape;
}
