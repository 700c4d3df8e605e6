import { casingFor } from '../../text/casing';
import { ALPHANUMERIC, findKind, kindAt, LOWER, UPPER } from '../../text/kinds';
import { restyle } from './restyle';

/** The styles that a name can be found in. Of two that are as common, the earlier is the likelier to be meant. */
export const FOUND_STYLES = {
  camel: 'camelCase',
  snake: 'snake_case',
  kebab: 'kebab-case',
  words: 'Keys with spaces',
  pascal: 'PascalCase',
  header: 'Header-Case',
  constant: 'CONSTANT_CASE',
  dot: 'dot.case',
  mixed: 'Mixed_styles',
} as const;

export type FoundStyle = keyof typeof FOUND_STYLES;

export interface Shape {
  /** The styles that it is in. One word can be in several. */
  readonly styles: readonly FoundStyle[];
  readonly severalWords: boolean;
}

/** The words of a name, as they are written. */
export function wordsOf(name: string): string[] {
  return restyle(name, { first: 'keep', rest: 'keep', separator: '\n' }, casingFor(undefined)).split('\n');
}

export function shapeOf(name: string): Shape {
  const words = wordsOf(name.slice(findKind(name, 0, ALPHANUMERIC)));
  const hasUpper = findKind(name, 0, UPPER) < name.length;
  const hasLower = findKind(name, 0, LOWER) < name.length;
  const opensUpper = (word = '') => kindAt(word, 0) === UPPER;
  if (words.length === 1) {
    const styles: FoundStyle[] = hasLower ? ['pascal', 'header', 'words'] : ['constant', 'pascal', 'words'];
    return { styles: hasUpper ? styles : ['camel', 'snake', 'kebab', 'words', 'dot'], severalWords: false };
  }
  const joinedBy = (separator: string) => name.includes(words.join(separator));
  let style: FoundStyle = 'mixed';
  if (name.trim().includes(' ')) style = 'words';
  else if (joinedBy('')) style = opensUpper(words[0]) ? 'pascal' : 'camel';
  else if (joinedBy('_') && !(hasUpper && hasLower)) style = hasUpper ? 'constant' : 'snake';
  else if (joinedBy('-') && (!hasUpper || words.every(opensUpper))) style = hasUpper ? 'header' : 'kebab';
  else if (joinedBy('.') && !hasUpper) style = 'dot';
  // In `editor.fontSize` the dots stay, and the parts have the style.
  else if (name.includes('.'))
    style =
      name
        .split('.')
        .map(shapeOf)
        .find((part) => part.severalWords)?.styles[0] ?? style;
  return { styles: [style], severalWords: true };
}
