import { asPlainText } from '../../editor/messages';
import type { Back } from '../dialogue';
import { oneLine } from '../oneLine';
import { pick, type Row } from '../pick';
import type { Classroom } from './classroom';
import type { Left } from './lineBox';
import { LABELS, TITLE } from './wording';
import { canBeExample, standingsOf } from './worksheet';

const MAX_ROWS = 5000;

/** Lists the lines with their results, for one that is wrong though nothing marks it. */
export function chooseLine(
  { dialogue, tutor, marks }: Classroom,
  { examples, page, lesson }: Left,
): Promise<string | Back> {
  const standingOf = standingsOf(examples, lesson);
  const steps = tutor.toPreview(examples, page);
  const rows = new Map<string, Row<string>>();
  page.texts.forEach((line, index) => {
    if (rows.size === MAX_ROWS || rows.has(line) || !canBeExample(line)) return;
    const result = lesson?.results[index];
    const detail = result === undefined ? undefined : `$(arrow-right) ${asPlainText(oneLine(result)) || '(empty)'}`;
    const description = LABELS[standingOf(line, index)];
    rows.set(line, { label: asPlainText(oneLine(line)), description, detail, value: line, steps });
  });
  return pick(dialogue, {
    title: TITLE,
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
