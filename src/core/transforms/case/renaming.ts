import { namesIn, type Names } from '../../formats/code/names';
import { LITERAL } from '../../formats/reading';
import type { Rewrite, StepContext } from '../../run/transform';
import { TextBuilder } from '../../text/builder';
import { replaceSpans, type Span } from '../../text/matching';
import { lazyRegex } from '../../text/regex';
import { count, quote } from '../../text/wording';
import { minusSignsIn } from './minusSigns';

/** How often a name stands in a stretch of code, and how often as what a line declares. */
export interface Count {
  amount: number;
  declared: number;
}

/** Each different name in a stretch of code, without the marks around it. */
export type Counts = ReadonlyMap<string, Count>;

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
  const uses = new Map<string, { bare: string; count: Count; scopes: Set<string> }>();
  const counts = new Map<string, Count>();
  const firstUse = (written: string) => {
    const bare = MARKS.exec(written)?.[1] ?? written;
    const use = { bare, count: counts.get(bare) ?? { amount: 0, declared: 0 }, scopes: new Set<string>() };
    if (!DUNDER.test(bare)) counts.set(bare, use.count);
    uses.set(written, use);
    return use;
  };
  for (const { start, end, scope, isDeclared } of code.names) {
    const written = text.slice(start, end);
    const use = uses.get(written) ?? firstUse(written);
    use.count.amount++;
    if (isDeclared) use.count.declared++;
    use.scopes.add(scope);
  }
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
