import type { Casing } from '../../text/casing';
import { countCharacters, skipCharacters } from '../../text/graphemes';
import { lazyRegex } from '../../text/regex';
import type { Case, Form, Pattern } from '../language';
import { rewriteDate } from './dates';
import { ordinalOf, rewriteNumber } from './numbers';
import { findMatches } from './patterns';

/** The capitals inside such a name are meant. */
const IN_CAMEL_CASE = /^[a-z]{2,}[A-Z][a-z]/;
const word = lazyRegex(String.raw`[\p{L}\p{N}][\p{L}\p{M}\p{N}]*(?:['’]\p{L}{1,2}(?![\p{L}\p{M}]))?`, 'gu');

/** A text after each of the forms in turn; `undefined` if one cannot be applied. */
export function applyForms(forms: readonly Form[], given: string | undefined, casing: Casing): string | undefined {
  let text = given;
  for (const form of forms) text = text === undefined ? undefined : applyForm(form, text, casing);
  return text;
}

function applyForm(form: Form, text: string, casing: Casing): string | undefined {
  switch (form.kind) {
    case 'case':
      return recase(text, form.to, casing);
    case 'step':
      return form.step.run(text);
    case 'characters':
      return sliceCharacters(text, form.first, form.last);
    case 'each': {
      const items = findMatches(text, form.pattern).map(({ start, end }) =>
        applyForms(form.forms, text.slice(start, end), casing),
      );
      if (items.length === 0 || items.includes(undefined)) return undefined;
      return (form.isReversed ? items.reverse() : items).join(form.separator);
    }
    case 'replace':
      return rewriteMatches(text, form.pattern, () => form.by);
    case 'inPlace':
      return rewriteMatches(text, form.pattern, (match) => {
        const rewritten = applyForms(form.forms, match, casing);
        return rewritten === undefined ? undefined : form.before + rewritten + form.after;
      });
    case 'pad': {
      const padding = form.filler.repeat(Math.max(0, form.width - countCharacters(text)));
      return form.side === 'start' ? padding + text : text + padding;
    }
    case 'count':
      return String(findMatches(text, form.pattern).length);
    case 'ordinal':
      return /^\d+$/.test(text) ? ordinalOf(text) : undefined;
    case 'number':
      return rewriteNumber(text, form);
    case 'date':
      return rewriteDate(text, form);
  }
}

function rewriteMatches(
  text: string,
  pattern: Pattern,
  rewrite: (match: string) => string | undefined,
): string | undefined {
  let [result, copied] = ['', 0];
  for (const { start, end } of findMatches(text, pattern)) {
    const rewritten = rewrite(text.slice(start, end));
    if (rewritten === undefined) return undefined;
    result += text.slice(copied, start) + rewritten;
    copied = end;
  }
  return result + text.slice(copied);
}

function recase(text: string, to: Case, casing: Casing): string {
  if (to !== 'capital') return casing[to](text);
  return text.replace(word(), (each) =>
    IN_CAMEL_CASE.test(each) ? casing.upper(each.charAt(0)) + each.slice(1) : casing.capitalize(each),
  );
}

/** The first or last few of a text that has fewer are all of it. */
function sliceCharacters(text: string, first: number, last: number): string | undefined {
  const length = first < 0 || last < 0 ? countCharacters(text) : 0;
  const skipped = Math.max(0, first > 0 ? first - 1 : length + first);
  const start = skipCharacters(text, skipped);
  const end = skipCharacters(text, (last > 0 ? last : length + last + 1) - skipped, start);
  return end > start ? text.slice(start, end) : undefined;
}
