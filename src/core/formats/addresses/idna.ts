import { lazyRegex } from '../../text/regex';

/** The two joiners change the shape of Persian and Indic words, so a name keeps them. */
const ignored = lazyRegex(String.raw`(?!\u200c|\u200d)\p{Default_Ignorable_Code_Point}`, 'gu');
/** Letters of their own, though their capitals are those of `ss`, `σ` and `i`. */
const UNFOLDED = 'ßςı';
/** The one script whose small letters fold to its capitals. */
const CHEROKEE = /[\u13a0-\u13fd\uab70-\uabbf]/;

/**
 * A domain name in the one form that DNS knows, by the mapping of Unicode's UTS #46. That table is derived from
 * compatibility forms and case folding, which the engine has.
 */
export function mapDomain(name: string): string {
  const folded = name
    .normalize('NFKC')
    .replace(ignored(), '')
    .replace(/[^a-z]/gu, fold);
  return folded.normalize('NFKC').replaceAll('。', '.');
}

function fold(character: string): string {
  if (UNFOLDED.includes(character)) return character;
  return CHEROKEE.test(character) ? character.toUpperCase() : character.toUpperCase().toLowerCase();
}
