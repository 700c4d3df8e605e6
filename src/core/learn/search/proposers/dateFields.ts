// The date patterns that the outputs could open with.

import type { DateFields } from '../../../formats/dates';
import type { DateField } from '../../language';
import { writeField } from '../../meaning/dateFields';
import { byCost } from '../../problem';
import { constantCost } from '../../ranking/constants';
import { CODE_COSTS, fieldsCost } from '../../ranking/dates';

const MAX_FIELDS = 14;
const MAX_GAP = 12;
const PATTERNS_KEPT = 4;
const NAMES = /^(?:MMMM?|EEEE?|a|do|\{A.*)$/;
const HALVES = /^(?:a|\{A.*)$/;

/** A field, and what it gives in each example. */
export interface Spelling extends Pick<DateField, 'code' | 'recased'> {
  readonly texts: readonly string[];
}

export interface Opening {
  readonly fields: readonly DateField[];
  readonly offsets: readonly number[];
  readonly cost: number;
}

/** The fields of these dates that the first example's output shows. */
export function spellings(dates: readonly DateFields[], output: string): Spelling[] {
  const shown = Object.keys(CODE_COSTS).flatMap((code) =>
    (NAMES.test(code) ? ([undefined, HALVES.test(code) ? 'lower' : 'upper', 'lower'] as const) : [undefined]).flatMap(
      (recased, at) => {
        if (at === 2 && (HALVES.test(code) || code === 'do')) return [];
        if (!output.includes(writeField(dates[0] ?? {}, { code, recased }) ?? '\0')) return [];
        const texts = dates.flatMap((date) => writeField(date, { code, recased }) ?? []);
        return texts.length === dates.length ? { code, recased, texts } : [];
      },
    ),
  );
  // Beside AM or PM, an hour that suits both clocks is of the 12-hour one. Before an s, a year is a decade.
  const like = (codes: RegExp, { texts }: Spelling) =>
    shown.some((other) => codes.test(other.code) && other.texts.join() === texts.join());
  const hasHalf = /\d ?[ap]\.?m/i.test(output);
  return shown.filter((each) => {
    if (each.code === 'yyyy') return !(output.includes(`${each.texts[0]}s`) && like(/^\{decade/, each));
    return !(hasHalf && /^[Hk]/.test(each.code) && like(/^h/, each));
  });
}

/** Runs of fields that open every text. Given a slot's ends, only those that go on to its end. */
export function fieldsOpening(
  rests: readonly string[],
  starts: readonly Spelling[],
  ends: readonly Spelling[] | undefined,
): Opening[] {
  const [lead = ''] = rests;
  const byOffset: (Opening[] | undefined)[] = [[{ fields: [], offsets: rests.map(() => 0), cost: 0 }]];
  const found: Opening[] = [];
  for (let offset = 0; offset < byOffset.length; offset++) {
    const here = byCost(byOffset[offset] ?? []);
    const [slots, others] = [here.filter(isSlot), here.filter((each) => !isSlot(each))];
    for (const opening of [...slots.slice(0, PATTERNS_KEPT), ...others.slice(0, PATTERNS_KEPT)]) {
      const { fields, offsets } = opening;
      const isWhole = fields.length > 0 && !/^\d\d$/.test(lead.slice(offset - 1, offset + 1));
      if (isWhole && isSlot(opening) === (ends !== undefined)) found.push(opening);
      for (const before of fields.length < MAX_FIELDS ? gapsAt(lead, offset, fields.length) : []) {
        if (rests.some((rest, at) => !rest.startsWith(before, offsets[at]))) break;
        const extend = (choices: readonly Spelling[], isOfEnd: boolean) => {
          for (const { code, recased, texts } of choices) {
            if (texts.some((text, at) => !rests[at]?.startsWith(text, (offsets[at] ?? 0) + before.length))) continue;
            const longer = [...fields, { before, code, recased, isOfEnd }];
            const next = texts.map((text, at) => (offsets[at] ?? 0) + before.length + text.length);
            const cost = longer.reduce((sum, field) => sum + constantCost(field.before), fieldsCost(longer));
            (byOffset[next[0] ?? 0] ??= []).push({ fields: longer, offsets: next, cost });
          }
        };
        if (!isSlot(opening)) extend(starts, false);
        if (ends && (isSlot(opening) || (fields.length > 0 && before !== '' && before !== ':'))) extend(ends, true);
      }
    }
  }
  // A shorter run matters only where another piece takes over, and then its likeliest spelling is enough.
  const furthest = found.at(-1)?.offsets[0];
  return found.filter(({ offsets }, at) => offsets[0] === furthest || offsets.join() !== found[at - 1]?.offsets.join());
}

function isSlot({ fields }: Opening): boolean {
  return fields.at(-1)?.isOfEnd ?? false;
}

/** The texts that may stand before the next field. Before the first, only a sign such as the Q of a quarter may. */
function gapsAt(text: string, offset: number, fieldsBefore: number): string[] {
  const gap = (fieldsBefore > 0 ? /^\D*/ : /^[QHW#]?/).exec(text.slice(offset, offset + MAX_GAP))?.[0] ?? '';
  return Array.from({ length: gap.length + 1 }, (_, length) => gap.slice(0, length));
}
