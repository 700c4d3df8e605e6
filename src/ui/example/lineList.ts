import type { Pair } from '../../core/learn/examples';
import { asPlainText } from '../../editor/messages';
import type { Taught } from '../../worker/lessons';
import type { Back } from '../dialogue';
import { oneLine } from '../oneLine';
import { pick, type Row } from '../pick';
import type { Classroom } from './lineBox';
import type { Page } from './tutor';
import { LABELS } from './wording';
import { canBeExample, standingsOf } from './worksheet';

const MAX_ROWS = 5000;

/** Lists the lines with their results, for one that is wrong though nothing marks it. */
export function chooseLine(
  { dialogue, question, tutor, marks }: Classroom,
  { examples, page, taught }: { examples: readonly Pair[]; page: Page; taught: Taught | undefined },
): Promise<string | Back> {
  const standingOf = standingsOf(examples, taught);
  const steps = tutor.stepsWith(examples);
  const rows = new Map<string, Row<string>>();
  page.texts.forEach((line, index) => {
    if (rows.size === MAX_ROWS || rows.has(line) || !canBeExample(line)) return;
    const result = taught?.results?.[index];
    const detail = result === undefined ? undefined : `$(arrow-right) ${asPlainText(oneLine(result)) || '(empty)'}`;
    const description = LABELS[standingOf(line, index)];
    rows.set(line, { label: asPlainText(oneLine(line)), description, detail, value: line, steps });
  });
  return pick(dialogue, {
    title: question.step.transform.title,
    placeholder: 'Choose a line to make an example of',
    rows: [...rows.values()],
    active: [...rows.values()].find(({ description }) => description !== LABELS.example),
    setUp(input) {
      input.matchOnDetail = true;
      input.ignoreFocusOut = examples.length > 0;
      input.onDidChangeActive(([row]) => marks.point(row?.value ?? '', page));
    },
  });
}
