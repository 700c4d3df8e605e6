import { namesIn, type Names } from '../../formats/code/names';
import { LITERAL } from '../../formats/reading';
import type { Rewrite, StepContext } from '../../run/transform';
import { TextBuilder } from '../../text/builder';
import { replaceSpans, type Span } from '../../text/matching';
import { lazyRegex } from '../../text/regex';
import { count, quote } from '../../text/wording';
import { minusSignsIn } from './minusSigns';

/** A different name in a stretch of code, without the marks around it, and how often it stands there. */
export type Counts = ReadonlyMap<string, number>;

/** A way to rewrite names. */
export interface Renaming {
  /** For a name, a phrase or a list of them. */
  readonly inPhrases: (text: string) => string;
  /** For code: the new spelling of each name that is to change. */
  readonly inCode: (counts: Counts, code: Names) => ReadonlyMap<string, string>;
}

/** Nothing around such a name changes how it is read, so a caret in a huge file costs no lexing. */
const loneName = lazyRegex(String.raw`^(?:[\p{L}\p{M}\p{N}_$]{1,200}|[\p{Ll}\p{M}\p{N}-]{1,200})$`, 'u');
/** What a language puts before and after a name: `$total`, `@count`, `'a`, `--gap`, `empty?`. */
const MARKS = /^(?:r#|[$@'-]+)?([^]*?)[?!]?$/;
/** The language gives these their meaning. */
const DUNDER = /^__.+__$/;

export function renaming({ inPhrases, inCode }: Renaming, { note }: StepContext): Rewrite {
  return (text, site) => {
    if (loneName().test(text)) return inPhrases(text);
    const reading = site.reading();
    const found = namesIn(text, reading);
    if ('names' in found) return renameInCode(text, found, inCode, note);
    const kept = found.comments.length > 0 ? found.comments : minusSignsIn(text, reading.language !== LITERAL);
    return rewriteAround(text, kept, inPhrases);
  };
}

function rewriteAround(text: string, kept: Iterable<Span>, rewrite: (text: string) => string): string {
  const result = new TextBuilder();
  let done = 0;
  for (const { start, end } of kept) {
    result.add(rewrite(text.slice(done, start))).add(text.slice(start, end));
    done = end;
  }
  return result.add(rewrite(text.slice(done))).toString();
}

function renameInCode(text: string, code: Names, inCode: Renaming['inCode'], note: StepContext['note']): string {
  const uses = new Map<string, { bare: string; amount: number; scopes: Set<string> }>();
  for (const { start, end, scope } of code.names) {
    const written = text.slice(start, end);
    const use = uses.get(written) ?? { bare: MARKS.exec(written)?.[1] ?? written, amount: 0, scopes: new Set() };
    if (use.amount++ === 0) uses.set(written, use);
    use.scopes.add(scope);
  }
  const counts = new Map<string, number>();
  for (const { bare, amount } of uses.values())
    if (!DUNDER.test(bare)) counts.set(bare, (counts.get(bare) ?? 0) + amount);
  const spellings = new Map(inCode(counts, code));
  const respelt = (written: string, bare: string) => written.replace(bare, () => spellings.get(bare) ?? bare);

  const clashing = new Set<string>();
  const owners = new Map<string, string>();
  for (const [written, { bare, scopes }] of uses) {
    const spelling = respelt(written, bare);
    if (spelling !== written && code.isKeyword(spelling)) clashing.add(bare);
    for (const place of Array.from(scopes, (scope) => `${scope} ${spelling}`)) {
      const owner = owners.get(place) ?? bare;
      owners.set(place, owner);
      if (owner !== bare) clashing.add(owner).add(bare);
    }
  }
  const left = [...clashing].filter((bare) => (spellings.get(bare) ?? bare) !== bare && spellings.delete(bare));
  if (left.length > 0) {
    const others = left.length > 1 ? ` and ${count(left.length - 1, 'other name')}` : '';
    note(`Left ${quote(left[0])}${others}: the new spelling is a keyword, or another name here.`);
  }

  const results = new Map(Array.from(uses, ([written, { bare }]) => [written, respelt(written, bare)]));
  const result = replaceSpans(text, code.names, ({ start, end, write }) => {
    const written = text.slice(start, end);
    const spelling = results.get(written) ?? written;
    return write && spelling !== written ? write(spelling) : spelling;
  });
  if (result === text && left.length === 0)
    note('This reads as code, and has no name to change. To change all of its text, set "syntax" to plaintext.');
  return result;
}
