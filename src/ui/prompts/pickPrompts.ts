import * as vscode from 'vscode';
import type { ChoiceOption, ChoicesOption } from '../../core/run/options';
import type { Step } from '../../core/run/steps';
import { openDocument } from '../../editor/activeEditor';
import { asPlainText } from '../../editor/messages';
import { allTabs } from '../../editor/tabs';
import { BACK, type Back, type Dialogue } from '../dialogue';
import { oneLine } from '../oneLine';
import { heading, pick, pickMany, type Row } from '../pick';
import { previewOf, withOptions, type MoreOptions, type Question } from './question';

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

/** Takes a second text from the clipboard or another open editor. */
export async function pickDocument(dialogue: Dialogue, question: Question): Answer {
  const answerFor = (text: string) => withOptions(question.step, { [question.name]: text });
  const clipboard = await vscode.env.clipboard.readText();
  const fromClipboard = answerFor(clipboard);
  const others = new Map(
    allTabs().flatMap(({ input, label }) => {
      const isOther = input instanceof vscode.TabInputText && !input.uri.scheme.startsWith('textwright');
      if (!isOther || input.uri.toString() === dialogue.selected.document.uri.toString()) return [];
      const description = asPlainText(vscode.workspace.asRelativePath(input.uri));
      return [
        [input.uri.toString(), { label: `$(file) ${asPlainText(label)}`, description, value: input.uri }] as const,
      ];
    }),
  );
  const rows: Row<Step | vscode.Uri | MoreOptions>[] = [
    {
      label: '$(clippy) Clipboard',
      description: asPlainText(oneLine(clipboard)) || 'empty',
      value: fromClipboard,
      steps: previewOf(dialogue, fromClipboard),
    },
    heading('open editors'),
    ...others.values(),
  ];
  const answer = await pick(dialogue, { ...screenFor(question), rows });
  return answer instanceof vscode.Uri ? answerFor((await openDocument(answer)).getText()) : answer;
}

function screenFor({ step, option, position, isFirst, buttons }: Question) {
  return { title: step.transform.title, placeholder: option.description, position, isFirst, buttons };
}
