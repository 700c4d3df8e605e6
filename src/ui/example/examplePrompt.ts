import type { Pair } from '../../core/learn/examples';
import { checkOptions } from '../../core/run/checkOptions';
import type { Step } from '../../core/run/steps';
import { defaultsFor } from '../../editor/settings/defaults';
import { BACK, type Back, type Dialogue } from '../dialogue';
import type { MoreOptions, Question } from '../prompts/question';
import type { Classroom } from './classroom';
import { LineBox } from './lineBox';
import { chooseLine } from './lineList';
import { Marks } from './marks';
import { Tutor } from './tutor';
import { Worksheet } from './worksheet';

/** Asks for a step's examples by having the user rewrite lines of the text, one box a line. */
export async function askForExamples(dialogue: Dialogue, question: Question): Promise<Step | MoreOptions | Back> {
  const room = { dialogue, question, tutor: new Tutor(dialogue, question), marks: new Marks(dialogue.selected) };
  try {
    return await collectExamples(room);
  } finally {
    room.tutor.dispose();
    room.marks.dispose();
  }
}

async function collectExamples(room: Classroom): Promise<Step | MoreOptions | Back> {
  const { tutor, marks } = room;
  let sheet: Worksheet | undefined = Worksheet.begin(examplesIn(room), (await tutor.page()).texts);
  while (sheet) {
    marks.point(sheet.draft.line, await tutor.page());
    const left = await new LineBox(room, sheet).ask();
    if (left === BACK) {
      sheet = sheet.back();
      continue;
    }
    const { action, output, examples, page, lesson } = left;
    if (action === 'apply') return tutor.stepWith(examples);
    if (action === 'options') return { more: tutor.stepWith(examples) };
    const next: string | undefined = action === 'next' ? sheet.nextLine(page.texts, lesson) : undefined;
    const line: string | Back = next ?? (await chooseLine(room, left));
    sheet = line === BACK ? sheet.holding(output) : sheet.opening(line, examples, page.texts, lesson);
  }
  return BACK;
}

/** Those that the step has already. The last run's were about another text, so they are not offered. */
function examplesIn({ dialogue, question }: Classroom): Pair[] {
  const given = defaultsFor(dialogue.resource)(question.step).options[question.name];
  const { examples } = checkOptions({ examples: { type: 'pairs', description: '' } }, { examples: given });
  return [...(examples ?? [])];
}
