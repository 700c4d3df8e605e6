import { TextBuilder } from '../../text/builder';
import { casingFor } from '../../text/casing';
import { collatorFor } from '../../text/collation';
import { withoutDiacritics } from '../../text/diacritics';
import { characterEnd } from '../../text/graphemes';
import { breaksIn } from '../../text/lineBreaks';
import { createMatcher, type Matcher } from '../../text/matching';
import { isBlank } from '../../text/whitespace';

export interface Leniency {
  readonly ignore: readonly ('case' | 'accents' | 'whitespace' | 'lineBreaks')[];
  readonly ignorePattern: string | undefined;
  readonly collate: boolean;
}

/** A text with all that is ignored taken out. */
export interface Comparable {
  readonly text: string;
  /** Where the character at an offset of `text` stands in the original. */
  readonly originalOffset: (offset: number) => number;
}

export interface Comparison {
  readonly isEqual: boolean;
  readonly sides: readonly [Comparable, Comparable];
}

/** What stands for a character in a comparison; nothing if it is ignored. */
type Fold = (character: string) => string;

/** Collators tell these from the letters they stand for, unless told to overlook case and accents as well. */
const LIGATURE = /[ßẞ\ufb00-\ufb06]/g;

/** Compares two texts, overlooking what it is told to. */
export function createComparer(leniency: Leniency, locale: string | undefined): (a: string, b: string) => Comparison {
  const { ignore, ignorePattern, collate } = leniency;
  const ignored = createMatcher({ find: ignorePattern ?? '', regex: true });
  const collator = collate ? collatorFor(locale, { sensitivity: sensitivityFor(ignore) }) : undefined;
  const fold = foldFor(leniency, locale);
  const isStrict = ignore.length === 0 && ignorePattern === undefined && !collate;

  return (a, b) => {
    const reduceBoth = (by: Fold) => [reduce(a, ignored, by), reduce(b, ignored, by)] as const;
    const sides = isStrict ? ([asItIs(a), asItIs(b)] as const) : reduceBoth(fold);
    const [{ text: left }, { text: right }] = sides;
    if (left === right || !collator) return { isEqual: left === right, sides };
    if (collator.compare(left, right) === 0) return { isEqual: true, sides };
    const unify = unifyEquals([left, right], collator);
    return { isEqual: false, sides: reduceBoth((character) => unify(fold(character))) };
  };
}

function sensitivityFor(ignore: Leniency['ignore']) {
  if (ignore.includes('case')) return ignore.includes('accents') ? 'base' : 'accent';
  return ignore.includes('accents') ? 'case' : 'variant';
}

/** A collator has its own idea of case and accents (in Swedish `ä` is not an `a`), so those are then left to it. */
function foldFor({ ignore, collate }: Leniency, locale: string | undefined): Fold {
  const { fold: foldCase } = casingFor(locale);
  return (character) => {
    if (ignore.includes('whitespace') && isBlank(character)) return '';
    if (ignore.includes('lineBreaks') && breaksIn(character) !== '') return '';
    if (collate) return character.replace(LIGATURE, spellOut);
    const cased = ignore.includes('case') ? foldCase(character) : character;
    return ignore.includes('accents') ? withoutDiacritics(cased).normalize() : cased;
  };
}

function spellOut(ligature: string): string {
  return ligature === 'ẞ' ? 'SS' : ligature.toUpperCase().toLowerCase();
}

/** Gives one form to the characters that a collator finds equal, so that a difference is found where it sees one. */
function unifyEquals(texts: readonly string[], collator: Intl.Collator): Fold {
  const characters = new Set<string>();
  for (const text of texts) for (const character of charactersOf(text)) characters.add(character);
  const forms = new Map<string, string>();
  let form = '';
  for (const character of [...characters].sort(collator.compare)) {
    if (collator.compare(form, character) !== 0) form = character;
    forms.set(character, form);
  }
  return (folded) => Array.from(charactersOf(folded), (character) => forms.get(character) ?? character).join('');
}

function* charactersOf(text: string): Iterable<string> {
  for (let start = 0; start < text.length;) yield text.slice(start, (start = characterEnd(text, start)));
}

function asItIs(text: string): Comparable {
  return { text, originalOffset: (offset) => offset };
}

/** A place is asked for once, so reading the text again is cheaper than keeping every character's offset. */
function reduce(original: string, ignored: Matcher, fold: Fold): Comparable {
  const forms = new Map<string, string>();
  const read = (until: number) => {
    const text = new TextBuilder();
    let start = 0;
    const readUpTo = (limit: number) => {
      while (start < limit) {
        const end = Math.min(limit, characterEnd(original, start));
        const character = original.slice(start, end);
        let form = forms.get(character);
        if (form === undefined) forms.set(character, (form = fold(character)));
        if (text.add(form).length > until) return;
        start = end;
      }
    };
    for (const match of ignored(original)) {
      readUpTo(match.start);
      if (text.length > until) return { text, start };
      start = match.end;
    }
    readUpTo(original.length);
    return { text, start };
  };
  return { text: read(Infinity).text.toString(), originalOffset: (offset) => read(offset).start };
}
