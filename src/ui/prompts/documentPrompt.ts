import * as vscode from 'vscode';
import type { Step } from '../../core/run/steps';
import { asPlainText } from '../../editor/messages';
import { allTabs } from '../../editor/tabs';
import { openDocument } from '../../editor/targets/activeEditor';
import type { Back, Dialogue } from '../dialogue';
import { oneLine } from '../oneLine';
import { heading, pick, type Row } from '../pick';
import { previewOf, screenFor, withOptions, type MoreOptions, type Question } from './question';

/** Takes a second text from the clipboard or another open editor. */
export async function pickDocument(dialogue: Dialogue, question: Question): Promise<Step | MoreOptions | Back> {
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
