import { unlessGiven } from '../../run/options';
import { defineTransform } from '../../run/transform';
import { composed, mapCharacters } from '../../text/characters';
import { splitCharacters } from '../../text/graphemes';

export const translate = defineTransform({
  id: 'translate',
  title: 'Translate Characters',
  summary: 'Replaces each character of one list with its partner in another.',
  details:
    'It takes one pass, so characters can be swapped. One without a partner is deleted, and one that is listed ' +
    'twice takes its first partner. `a-z` is three characters, not a range.',
  keywords: [
    'tr',
    'map characters',
    'replace characters',
    'substitution cipher',
    'maketrans',
    'strtr',
    'character by character',
    'character mapping',
  ],
  options: {
    from: { type: 'text', required: true, description: 'The characters to replace, one after another.' },
    to: { type: 'text', default: '', description: 'Their partners, in the same order.', askIf: unlessGiven('from') },
  },
  examples: [{ input: '1,234.50', options: { from: ',.', to: '.,' }, output: '1.234,50' }],
  prepare({ from, to }) {
    const partners = splitCharacters(to);
    const pairs = splitCharacters(from).map(
      (character, index) => [composed(character), partners[index] ?? ''] as const,
    );
    const partnerOf = new Map(pairs.reverse());
    return (text) => mapCharacters(text, (character) => partnerOf.get(composed(character)) ?? character);
  },
});
