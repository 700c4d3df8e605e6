// The language of programs. A program is data: meaning/ runs it, search/ proposes it, ranking/ prices it and
// wording/ tells it. To add a kind of piece, add it to `Form`, follow the compiler to those three switches, and list
// a proposer for it in search/proposers/index.ts.

import type { DateForm, NumberForm } from './quantities';

export type { DateField, DateForm, DateReading, NumberForm } from './quantities';

/** Things in a line that need no more than a name. */
export type Token =
  | 'word'
  | 'bareWord'
  | 'middleWord'
  | 'letters'
  | 'digits'
  | 'alphanumerics'
  | 'name'
  | 'namePart'
  | 'number'
  | 'capital'
  | 'capitals'
  | 'wordInCapitals'
  | 'smallLetters'
  | 'capitalized'
  | 'capitalizedWords'
  | 'phrase'
  | 'spaces'
  | 'punctuation'
  | 'separators'
  | 'character'
  | 'column'
  | 'tag'
  | 'url'
  | 'email'
  | 'ip'
  | 'host'
  | 'site'
  | 'phonePart'
  | 'personalName'
  | 'title'
  | 'date'
  | 'time';

/** Things in a line that a text says more about: the delimiter of a field, the pair of marks around something. */
export type Marked =
  'text' | 'wholeWord' | 'anyOf' | 'field' | 'inside' | 'enclosed' | 'aside' | 'wordWith' | 'digitsOfLength';

/** Something that a line may have several of. */
export type Pattern = { readonly kind: Token } | { readonly kind: Marked; readonly text: string };

/** One match of a pattern: 1 is the first and -1 the last, of the line or else on that side of the place `from`. */
export interface Match {
  readonly pattern: Pattern;
  readonly index: number;
  readonly from?: Place;
}

export type Side = 'start' | 'end';

export interface Place {
  readonly match: Match;
  readonly side: Side;
  /** In a line without the match, the part runs to that line's edge. */
  readonly orEdge?: true;
}

/** A stretch of a line. A place that is left out is the line's edge. */
export type Part =
  | { readonly kind: 'match'; readonly match: Match }
  | { readonly kind: 'between'; readonly start?: Place | undefined; readonly end?: Place | undefined }
  /** It ends at the first match of a pattern after its start, or with the line if `orEnd` and there is none. */
  | { readonly kind: 'upTo'; readonly start: Place | undefined; readonly next: Pattern; readonly orEnd: boolean };

/** A transform of the catalogue, ready to run. It gives `undefined` for a text that it refuses. */
export interface Step {
  readonly id: string;
  readonly title: string;
  /** It is a way of writing words, and so is worth trying on every part of a line. */
  readonly isStyle: boolean;
  readonly run: (text: string) => string | undefined;
}

export type Case = 'upper' | 'lower' | 'capital';

/** A way to rewrite a part. */
export type Form =
  | { readonly kind: 'case'; readonly to: Case }
  | { readonly kind: 'step'; readonly step: Step }
  /** Both ends are included, and count as `Match.index` does. */
  | { readonly kind: 'characters'; readonly first: number; readonly last: number }
  | {
      readonly kind: 'each';
      readonly pattern: Pattern;
      readonly forms: readonly Form[];
      readonly separator: string;
      readonly isReversed: boolean;
    }
  | { readonly kind: 'replace'; readonly pattern: Pattern; readonly by: string }
  | { readonly kind: 'count'; readonly pattern: Pattern }
  | { readonly kind: 'pad'; readonly side: Side; readonly width: number; readonly filler: string }
  /** Each match is rewritten where it stands, and put between two texts. */
  | {
      readonly kind: 'inPlace';
      readonly pattern: Pattern;
      readonly forms: readonly Form[];
      readonly before: string;
      readonly after: string;
    }
  /** `1st`, `22nd`. */
  | { readonly kind: 'ordinal' }
  | NumberForm
  | DateForm;

export interface PartPiece {
  readonly kind: 'part';
  readonly part: Part;
  readonly forms: readonly Form[];
}

export type Piece = { readonly kind: 'constant'; readonly text: string } | { readonly kind: 'indentation' } | PartPiece;

/** Something that a line shows by itself. */
export type Test =
  | { readonly kind: 'has'; readonly pattern: Pattern; readonly least: number }
  | { readonly kind: 'starts' | 'ends' | 'is'; readonly pattern: Pattern };

/** `fits` holds of a line in which the branch finds all its pieces. */
export type Condition = Test | { readonly kind: 'fits' };

export interface Branch {
  /** The last branch has none. */
  readonly when?: Condition | undefined;
  readonly pieces: readonly Piece[];
}

export type Program =
  /** Transforms of the catalogue, run on each line as they are. */
  | { readonly kind: 'steps'; readonly steps: readonly Step[] }
  /** The first branch whose condition holds joins its pieces. */
  | { readonly kind: 'branches'; readonly branches: readonly Branch[]; readonly keepsIndentation: boolean };

export const WHOLE_LINE: Part = { kind: 'between' };
