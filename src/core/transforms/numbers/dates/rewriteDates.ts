import { errorAt } from '../../../error';
import { fieldsIn, findDates, findImpossibleDate, ordersShownIn, readDate } from '../../../formats/dates';
import type { DateFields, DateOrder, FoundDate } from '../../../formats/dates';
import { checkEffort } from '../../../limits';
import type { StepContext, TwoPasses } from '../../../run/transform';
import { contentStart, trim } from '../../../text/whitespace';
import { quote } from '../../../text/wording';
import { caretOn } from '../carets';
import { rewriteValues, type Occurrence } from '../rewriteValues';

const LONGEST_PATH = 200;

export const DATE = caretOn('date', findDates);

/**
 * Rewrites each date, once the order of its day and month is settled: by the option, by the other selected dates, or
 * by those of the document.
 */
export function rewriteDates(
  context: StepContext,
  givenOrder: DateOrder | undefined,
  rewrite: (fields: DateFields, occurrence: Occurrence) => string | undefined,
): TwoPasses {
  const selected = new Set<DateOrder>();
  let shown: DateOrder[] | undefined;
  const ordersShown = () => {
    if (!shown && selected.size === 0) checkEffort(context.document().length);
    return (shown ??= [...(selected.size > 0 ? selected : ordersShownIn(context.document()))]);
  };

  const settled = (date: FoundDate, { fail }: Occurrence) => {
    const order = givenOrder ?? (date.monthFirst && ordersShown().length === 1 ? ordersShown()[0] : undefined);
    const fields = fieldsIn(date, order);
    if (fields) return fields;
    const others = ordersShown().length > 1 ? 'the other dates disagree' : 'no other date shows which';
    throw fail(`may have the day or the month first, and ${others}. Set "order" to "dayFirst" or "monthFirst".`);
  };

  return {
    survey(text) {
      if (!givenOrder) for (const order of ordersShownIn(text)) selected.add(order);
      checkDatesExist(text, context);
    },
    rewrite: rewriteValues(context, {
      noun: 'date',
      find: (text, { field }) => datesIn(text, context.locale, field !== undefined),
      rewrite: (date, occurrence) => rewrite(settled(date, occurrence), occurrence),
    }),
  };
}

/** Among other words, what is written as an impossible date may be a serial number, so it only gets a note. */
function checkDatesExist(text: string, { note }: StepContext): void {
  const impossible = findImpossibleDate(text);
  if (!impossible) return;
  const written = quote(text.slice(impossible.start, impossible.end));
  if (/^\S+$/.test(trim(text))) throw errorAt(text, impossible.start, `${written} is not a real date.`);
  note(`Left ${written}, which is not a real date.`);
}

/** Another spelling would break a link. */
function isInPath(text: string, { start }: FoundDate): boolean {
  return /:\/\/[^\s?#,;"'<>()|]*$/.test(text.slice(Math.max(0, start - LONGEST_PATH), start));
}

/** A doubtful date counts only if it is all of the text or the cell, and eight bare digits only if all of the text. */
function* datesIn(text: string, locale: string | undefined, isCell: boolean): Iterable<FoundDate> {
  const bare = trim(text);
  const alone = isCell && /^\d+$/.test(bare) ? undefined : readDate(bare, locale);
  if (alone) yield { ...alone, start: contentStart(text), end: contentStart(text) + bare.length };
  else for (const date of findDates(text, locale)) if (!date.isDoubtful && !isInPath(text, date)) yield date;
}
