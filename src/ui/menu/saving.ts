import * as vscode from 'vscode';
import { checkOrder, type Step } from '../../core/run/steps';
import { trim } from '../../core/text/whitespace';
import { quote } from '../../core/text/wording';
import { announce, asPlainText } from '../../editor/messages';
import { savedPipelines, savePipeline, type Home } from '../../editor/settings/savedPipelines';
import { BACK, type Back, type Dialogue } from '../dialogue';
import { pick, type Row } from '../pick';

/** Asks for a name and a home, and saves the steps. Returns the name, unless the user went back. */
export async function askAndSave(dialogue: Dialogue, steps: readonly Step[], name = ''): Promise<string | undefined> {
  const { document } = dialogue.selected;
  checkOrder(steps);
  for (;;) {
    const typed = await askName(dialogue, name);
    if (typed === BACK) return undefined;
    name = typed;
    const taken = savedPipelines(document).find((pipeline) => pipeline.name === name);
    if (taken && (await confirmReplacing(dialogue, name)) !== true) continue;
    // Saved anywhere else, it would be hidden by the one that it replaces, or overwrite another unseen.
    const home = taken?.home ?? (await askHome(dialogue));
    if (home === BACK) continue;
    await savePipeline(name, steps, home, document);
    announce('delivered', `Saved the pipeline ${quote(name)} in the ${home} settings`);
    return name;
  }
}

function askName(dialogue: Dialogue, name: string): Promise<string | Back> {
  const input = vscode.window.createInputBox();
  input.placeholder = 'Name';
  input.prompt = 'Name the pipeline. The menu and keybindings will know it by this.';
  input.value = name;
  return dialogue.show<string>(input, { title: 'Save Pipeline' }, (settle) => {
    input.onDidChangeValue(() => (input.validationMessage = undefined));
    input.onDidAccept(() => {
      const typed = trim(input.value);
      if (typed === '') input.validationMessage = 'Type a name.';
      else if (typed === '__proto__') input.validationMessage = "VS Code's settings cannot hold that name.";
      else settle(typed);
    });
  });
}

function confirmReplacing(dialogue: Dialogue, name: string): Promise<boolean | Back> {
  return pick(dialogue, {
    title: 'Save Pipeline',
    placeholder: `There is already a pipeline called ${quote(name)}`,
    rows: [
      { label: 'Choose Another Name', value: false },
      { label: asPlainText(`Replace ${quote(name)}`), value: true },
    ],
  });
}

function askHome(dialogue: Dialogue): Promise<Home | Back> {
  if (!vscode.workspace.workspaceFolders) return Promise.resolve('user');
  const rows: Row<Home>[] = [
    { label: 'User Settings', description: 'For you, in every window', value: 'user' },
    { label: 'Workspace Settings', description: 'For everyone who opens this workspace', value: 'workspace' },
  ];
  return pick(dialogue, { title: 'Save Pipeline', placeholder: 'Choose where to keep it', rows });
}
