import type { ChoiceOption, ChoicesOption } from '../../core/run/options';
import type { Step } from '../../core/run/steps';
import { BACK, type Back, type Dialogue } from '../dialogue';
import { pick, pickMany } from '../pick';
import { previewOf, screenFor, withOptions, type MoreOptions, type Question } from './question';

type Answer = Promise<Step | MoreOptions | Back>;

export function pickChoice(dialogue: Dialogue, question: Question, { choices }: ChoiceOption): Answer {
  const { step, name, offered } = question;
  const rows = Object.entries(choices).map(([label, description]) => {
    const value = withOptions(step, { [name]: label });
    return { label, description, value, steps: previewOf(dialogue, value) };
  });
  const active = rows.find((row) => row.label === offered[name]);
  return pick<Step | MoreOptions>(dialogue, { ...screenFor(question), rows, active });
}

export async function tickChoices(
  dialogue: Dialogue,
  question: Question,
  { choices }: ChoicesOption,
): Promise<Step | Back> {
  const { step, name, offered } = question;
  const ticked: unknown[] = Array.isArray(offered[name]) ? offered[name] : [];
  // The order can matter, so what is ticked already keeps its own.
  const place = (value: string) => (ticked.includes(value) ? ticked.indexOf(value) : ticked.length);
  const rows = Object.entries(choices)
    .map(([value, description]) => ({ label: value, description, value, picked: ticked.includes(value) }))
    .sort((a, b) => place(a.value) - place(b.value));
  const answerFor = (values: string[]) => withOptions(step, { [name]: values.length > 0 ? values : undefined });
  const screen = { ...screenFor(question), buttons: [], rows };
  const values = await pickMany(dialogue, screen, (soFar) => previewOf(dialogue, answerFor(soFar)));
  return values === BACK ? BACK : answerFor(values);
}
