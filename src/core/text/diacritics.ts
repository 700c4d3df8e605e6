import { TextBuilder } from './builder';
import { kindAt, LETTER } from './kinds';

const ACCENT = /[\u0300-\u036f]|[\u1ab0-\u1aff]|[\u1dc0-\u1dff]|[\ufe20-\ufe2f]/;
/** Hamza and madda are left out: they are part of an Arabic letter's spelling, not its vowels. */
const VOWEL_POINT = /[\u0591-\u05c7\u0610-\u061a\u064b-\u0652\u0656-\u065e\u0670\u06d6-\u06ed\u08d3-\u08ff\ufb1e]/;
const TAKES_ACCENTS = /[\p{Script=Latin}\p{Script=Greek}]/u;
const TAKES_VOWEL_POINTS = /[\p{Script=Hebrew}\p{Script=Arabic}\u0640]/u;
const MARK = /\p{M}/u;

/** Letters that Unicode does not take apart, and below them what they are without their stroke. */
const STROKED = 'łŁøØđĐħĦıȷŧŦŀĿƀɃɨƗƶƵǥǤȼȻɇɆɉɈɍɌɏɎʉɄⱥȺⱦȾƚȽᵽⱣ';
const UNSTROKED = 'lLoOdDhHijtTlLbBiIzZgGcCeEjJrRyYuUaAtTlLpP';

/** A stretch with none of the above, plain Greek, Hebrew and Arabic letters too. A regex skips it faster than a loop. */
const UNMARKED =
  // eslint-disable-next-line no-misleading-character-class -- these are ranges of single units, marks among them
  /[^\xc0-\u0390\u03aa-\u03b0\u03ca-\u03d4\u0591-\u05c7\u0610-\u061a\u064b-\u06ed\u08d3-\u08ff\u1ab0-\u1aff\u1d7d-\u1fff\u212b\u2c63-\u2c66\ufb1d-\ufb4e\ufe20-\ufe2f]*/y;

/** What a UTF-16 unit is. A mark is dropped when it follows a base of the same `marks`. */
interface Unit {
  readonly isMark: boolean;
  readonly marks: 'accents' | 'vowelPoints' | undefined;
  /** The letter without its diacritics, if it has any built in. */
  readonly plain: string | undefined;
}

let units: (Unit | undefined)[] | undefined;

/**
 * Drops Latin and Greek accents, strokes, and Hebrew and Arabic vowel points. All else stays exactly as written,
 * composed or not, because in other scripts a mark makes another letter.
 */
export function withoutDiacritics(text: string): string {
  const result = new TextBuilder();
  let copied = 0;
  for (let at = skipUnmarked(text, 0); at < text.length; at = skipUnmarked(text, at)) {
    const { isMark, plain } = unitAt(text, at);
    if (isMark) {
      const dropped = marksOfBase(text, at);
      for (; at < text.length && unitAt(text, at).isMark; at++) {
        if (dropped === undefined || unitAt(text, at).marks !== dropped) continue;
        result.add(text.slice(copied, at));
        copied = at + 1;
      }
    } else if (plain === undefined) {
      at++;
    } else {
      result.add(text.slice(copied, at)).add(plain);
      copied = ++at;
    }
  }
  return copied === 0 ? text : result.add(text.slice(copied)).toString();
}

function skipUnmarked(text: string, start: number): number {
  UNMARKED.lastIndex = start;
  UNMARKED.test(text);
  return UNMARKED.lastIndex;
}

function marksOfBase(text: string, markOffset: number): Unit['marks'] {
  for (let at = markOffset - 1; at >= 0; at--) {
    const { isMark, marks } = unitAt(text, at);
    if (!isMark) return marks;
  }
  return undefined;
}

function unitAt(text: string, offset: number): Unit {
  units ??= new Array<Unit | undefined>(0x10000);
  return (units[text.charCodeAt(offset)] ??= describe(text.charAt(offset)));
}

function describe(unit: string): Unit {
  if (MARK.test(unit)) {
    const marks = ACCENT.test(unit) ? 'accents' : VOWEL_POINT.test(unit) ? 'vowelPoints' : undefined;
    return { isMark: true, marks, plain: undefined };
  }
  const marks = TAKES_ACCENTS.test(unit) ? 'accents' : TAKES_VOWEL_POINTS.test(unit) ? 'vowelPoints' : undefined;
  const [first = unit, mark] = unit.normalize('NFD');
  const isMarked =
    marks !== undefined && mark !== undefined && describe(mark).marks === marks && kindAt(unit, 0) & LETTER;
  const base = isMarked ? first : unit;
  const plain = UNSTROKED[STROKED.indexOf(base)] ?? base;
  return { isMark: false, marks, plain: plain === unit ? undefined : plain };
}
