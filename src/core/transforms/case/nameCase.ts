import { defineTransform } from '../../run/transform';
import { casingFor, type Casing } from '../../text/casing';
import { kindAt, kindBefore, LETTER } from '../../text/kinds';
import { onlyProse } from './onlyProse';
import { recaseProse, stemEnd } from './recaseProse';
import { isRomanNumeral } from './romanNumerals';

const PARTICLE = /^(?:van|von|vom|der|den|de|dei|degli|dell[aeo]|d[ao]s|da|du|des|l[ae]|l[ao]s|ter|zu|zur|ibn|binti?)$/;
/** These are also given names or initials, so they are particles only between other names. */
const INNER_PARTICLE = /^(?:al|el|af|av|bin|del|di|do|ten|y)$/;
/** Two or three letters without a vowel are initials or a degree, unless they are a title or one of a few names. */
const INITIALS =
  /^(?!(?:mrs?|ms|mx|mc|dr|drs|jr|sr|st|fr|lt|mt|ng|sgt|cpl|cpt|pvt|ltd|vlk|srb|chr|wm)$)[b-df-hj-np-tv-xz]{2,3}$/;
const DEGREES: Readonly<Record<string, string>> = { phd: 'PhD', bsc: 'BSc', msc: 'MSc' };
/** A capital that only the name's owner can know of, and so stays where it is given. */
const OWN_CAPITAL = /^(?:De|Di|Da|Du|La|Le|Lo|Van|Fitz|Mac|Jo|Mary)[A-Z][a-z]{2,}(?:['’]s)?$/;

const PREFIX = /^(?:[odm]['’](?!s$)|mc|mac(?=[a-z]{3}))(?=\D)/;
/** The starts of names that are written with no capital after `Mac`. */
const PLAIN_MAC = (
  'macaulay macbeth macedon macevicius machar machel machen machiel machin machlin machon macias maciel maciol ' +
  'maciulis mackell mackey mackie mackintosh mackle macklin mackmin mackrell maclin macomber macquarie macron'
).split(' ');
/** `Machado` and `Maciej`: few Gaelic names end in these letters. */
const FOREIGN_MAC = /^mac(?!murdo|isaac|namara|kenna)[a-z]*(?:[acijoz]|ek|ken)\b/;

export const nameCase = defineTransform({
  id: 'nameCase',
  title: 'Name Case',
  summary: "Gives people's names their capitals.",
  details:
    "A capital follows `O'`, `D'`, `M'`, `Mc` and, bar names such as Machado, `Mac`. " +
    "A possessive `'s` stays lower, and so does a particle such as `van` or `de` before a name. " +
    'Roman numerals and initials such as `JK` are capitals, and `DeVito` keeps its own.',
  keywords: [
    'capitalize names',
    'person',
    'people',
    'surname',
    'last name',
    'proper names',
    'McDonald',
    'contacts',
    'customer names',
    "O'Brien",
    'van der',
    'mailing list',
  ],
  examples: [
    { input: "ANN O'NEILL-MCBRIDE\nludwig van beethoven", output: "Ann O'Neill-McBride\nLudwig van Beethoven" },
  ],
  idempotent: true,
  prepare(_options, context) {
    const casing = casingFor(context.locale);
    return onlyProse(context, (text) =>
      recaseProse(text, casing, (writer, start, end) => {
        const word = text.slice(start, end);
        const followsName = text[start - 1] === ' ' && (kindBefore(text, start - 1) & LETTER) !== 0;
        const leadsName = /[ -]/.test(text.charAt(end)) && (kindAt(text, end + 1) & LETTER) !== 0;
        const stem = stemEnd(text, start);
        if (text[start - 1] === ' ' && /^[ivx]+$/i.test(text.slice(start, stem)) && isRomanNumeral(text, start, stem)) {
          writer.output.add(text.slice(start, stem).toUpperCase() + casing.lower(text.slice(stem, end)));
        } else {
          writer.output.add(spellName(word, followsName, leadsName, casing));
        }
        return end;
      }),
    );
  },
});

function spellName(word: string, followsName: boolean, leadsName: boolean, casing: Casing): string {
  const lower = word.toLowerCase();
  if (leadsName && (PARTICLE.test(lower) || (followsName && INNER_PARTICLE.test(lower)))) return lower;
  if (Object.hasOwn(DEGREES, lower)) return DEGREES[lower] ?? word;
  if (INITIALS.test(lower)) return word.toUpperCase();
  if (OWN_CAPITAL.test(word)) return word;
  const isPlain =
    lower.startsWith('mac') && (FOREIGN_MAC.test(lower) || PLAIN_MAC.some((name) => lower.startsWith(name)));
  const prefixLength = isPlain ? 0 : (PREFIX.exec(lower)?.[0].length ?? 0);
  return casing.capitalize(word.slice(0, prefixLength)) + casing.capitalize(word.slice(prefixLength));
}
