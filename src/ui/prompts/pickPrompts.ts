import type { ChoiceOption, ChoicesOption } from '../../core/run/options';
import type { Step } from '../../core/run/steps';
import { BACK, type Back, type Dialogue } from '../dialogue';
import { pick, pickMany, type Row } from '../pick';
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

/** Lists the choices of options that can stand for one another. A row for anything else answers with its question. */
export function pickAmongAlternatives(dialogue: Dialogue, listed: Question, questions: readonly Question[]) {
  const rows: Row<Step | Question | MoreOptions>[] = [];
  const others: typeof rows = [];
  let active: (typeof rows)[number] | undefined;
  for (const question of questions) {
    const { step, name, option, offered } = question;
    for (const [choice, description] of Object.entries('choices' in option ? option.choices : {})) {
      const given = option.type === 'choices' ? [choice] : choice;
      const value = withOptions(step, { [name]: given });
      rows.push({ label: choice, description, value, steps: previewOf(dialogue, value) });
      if (JSON.stringify(offered[name]) === JSON.stringify(given)) active = rows.at(-1);
    }
    if (option.type === 'choice') continue;
    const label =
      option.type === 'regex' ? 'a regex…' : option.type === 'choices' ? 'several of these…' : `other ${name}…`;
    others.push({ label, description: option.description, alwaysShow: true, value: question });
  }
  return pick(dialogue, { ...screenFor(listed), rows: [...rows, ...others], active });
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
