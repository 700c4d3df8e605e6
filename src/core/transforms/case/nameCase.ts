import { defineTransform } from '../../run/transform';
import { casingFor, type Casing } from '../../text/casing';
import { kindAt, kindBefore, LETTER } from '../../text/kinds';
import { recaseProse } from './recaseProse';

const PARTICLE = /^(?:van|von|vom|der|den|de|dei|degli|dell[aeo]|d[ao]s|da|du|des|l[ae]|l[ao]s|ter|zu|zur|ibn|binti?)$/;
/** These are also given names or initials, so they are particles only between other names. */
const INNER_PARTICLE = /^(?:al|el|af|av|bin|del|di|do|ten|y)$/;
const GENERATION = /^(?:ii|iii|iv|vii|viii|ix)$/;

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
    "A possessive `'s` stays lower, and so does a particle such as `van` or `de` before a name.",
  keywords: ['person', 'surname', 'proper', 'people', 'contacts'],
  examples: [
    { input: "ANN O'NEILL-MCBRIDE\nludwig van beethoven", output: "Ann O'Neill-McBride\nLudwig van Beethoven" },
  ],
  idempotent: true,
  prepare(_options, { locale }) {
    const casing = casingFor(locale);
    return (text) =>
      recaseProse(text, casing, {
        word(writer, start, end) {
          const followsName = text[start - 1] === ' ' && (kindBefore(text, start - 1) & LETTER) !== 0;
          const leadsName = /[ -]/.test(text.charAt(end)) && (kindAt(text, end + 1) & LETTER) !== 0;
          writer.output.add(spellName(text.slice(start, end), followsName, leadsName, casing));
          return end;
        },
      });
  },
});

function spellName(word: string, followsName: boolean, leadsName: boolean, casing: Casing): string {
  const lower = word.toLowerCase();
  if (leadsName && (PARTICLE.test(lower) || (followsName && INNER_PARTICLE.test(lower)))) return lower;
  if (followsName && GENERATION.test(lower)) return word.toUpperCase();
  const isPlain =
    lower.startsWith('mac') && (FOREIGN_MAC.test(lower) || PLAIN_MAC.some((name) => lower.startsWith(name)));
  const prefixLength = isPlain ? 0 : (PREFIX.exec(lower)?.[0].length ?? 0);
  return casing.capitalize(word.slice(0, prefixLength)) + casing.capitalize(word.slice(prefixLength));
}
