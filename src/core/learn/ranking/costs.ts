// How unlikely each thing that a program can say is, before any other line is looked at. Costs add up, and the cheapest
// program wins. One unit is about what a piece costs.

import type { Condition, Form, Match } from '../language';
import { constantCost } from './constants';
import { dateCost } from './dates';
import { numberCost } from './numbers';
import { patternCost } from './patterns';

export const COSTS = {
  piece: 1,
  /** A part with two places of its own, beyond what they cost. */
  between: 0.25,
  upTo: 0.2,
  orEnd: 0.45,
  orEdge: 0.5,
  /** A place that is found from another. */
  relative: 0.35,
  /** For each example in which a piece comes out empty. */
  empty: 1,
  /** Two pieces that meet inside a word or a number. */
  seam: 1,
  /** A program that takes nothing from the line. */
  allConstant: 2.2,
  /** A word of a constant that the line has too, and that other lines lack. */
  copiedConstant: 3,
  branch: 2.5,
  /** The share of their cost that all branches but the dearest add. They mostly say the same again. */
  otherBranches: 0.4,
  /** For other lines that a condition sends to the branch that suits them less. */
  misrouted: 6,
  firstStep: 1.6,
  secondStep: 2.6,
  /** A transform stands for several pieces, each of which would have been weighed. */
  stepEvidence: 1.8,
};

/** Without the place that it is found from. */
export function matchCost({ pattern, index, from }: Match): number {
  const isColumn = pattern.kind === 'field' || pattern.kind === 'column';
  const counting =
    (isColumn ? 0.12 : pattern.kind === 'word' ? 0.25 : 0.38) * Math.log2(Math.abs(index)) + (index < 0 ? 0.06 : 0);
  return patternCost(pattern) + counting + (from ? COSTS.relative : 0);
}

export function formsCost(forms: readonly Form[]): number {
  return forms.reduce((sum, form) => sum + formCost(form), 0);
}

function formCost(form: Form): number {
  switch (form.kind) {
    case 'case':
      return form.to === 'capital' ? 0.55 : 0.5;
    case 'step':
      return form.step.isStyle ? 0.9 : 2.6;
    case 'characters':
      return charactersCost(form.first, form.last);
    case 'each': {
      const joining = separatorCost(form.separator) + (form.isReversed ? 2.5 : 0);
      return 0.9 + patternCost(form.pattern) + formsCost(form.forms) + joining;
    }
    case 'replace':
      return 0.7 + patternCost(form.pattern) + constantCost(form.by);
    case 'count':
      return 3.5 + patternCost(form.pattern);
    case 'pad':
      return 1 + constantCost(form.filler) / 3;
    case 'inPlace':
      return 1.2 + patternCost(form.pattern) + formsCost(form.forms) + constantCost(form.before + form.after);
    case 'ordinal':
      return 1;
    case 'number':
      return numberCost(form);
    case 'date':
      return form.fields.reduce((sum, { before }) => sum + constantCost(before) / 2, dateCost(form));
  }
}

/** Lists are parted by a mark or two. A bracket that opens, or an `=`, stands between two things and no more. */
function separatorCost(separator: string): number {
  const isLopsided = /[=:]|^[^)]*\(|^[^\]]*\[|^[^"]*"[^"]*$/.test(separator);
  return constantCost(separator) + (isLopsided ? 1.5 : 0);
}

function charactersCost(first: number, last: number): number {
  if (first === 1 && last === 1) return 0.6;
  if (first === 1) return last > 0 ? 1.2 : 1.4;
  if (last === -1) return first < 0 ? 1.3 : 1.4;
  if (first > 0) return last > 0 ? 1.8 : 2;
  return last < 0 ? 1.9 : 3;
}

export function conditionCost(condition: Condition): number {
  if (condition.kind === 'fits') return 0.3;
  const cost = patternCost(condition.pattern);
  if (condition.kind === 'has') return cost + 0.5 * Math.log2(condition.least);
  return cost + (condition.kind === 'is' ? 0.25 : 0.15);
}
