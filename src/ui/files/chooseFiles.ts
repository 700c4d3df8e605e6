import * as vscode from 'vscode';
import { count } from '../../core/text/wording';
import { placeOf } from '../../editor/files/places';
import { asPlainText } from '../../editor/messages';
import type { History } from '../../editor/settings/history';
import { allTabs } from '../../editor/tabs';

type Places = readonly string[];

interface Choice extends vscode.QuickPickItem {
  readonly places: () => Thenable<Places | undefined> | Places;
}

/** Asks which files to run on. Escape gives `undefined`. */
export async function chooseFiles(history: History): Promise<Places | undefined> {
  const input = vscode.window.createQuickPick<Choice>();
  const usual = usualChoices(history);
  input.title = 'Run on Files';
  input.placeholder = 'Choose the files, or type a folder or a glob such as docs/**/*.md';
  input.items = usual;
  input.onDidChangeValue((value) => {
    const typed = value.trim();
    const fitting = usual.filter(({ label }) => label.toLowerCase().includes(typed.toLowerCase()));
    input.items = typed === '' ? usual : [...typedChoices(typed), ...fitting];
  });
  const chosen = await new Promise<Choice | undefined>((resolve) => {
    input.onDidAccept(() => resolve(input.selectedItems[0] ?? input.items[0]));
    input.onDidHide(() => resolve(undefined));
    input.show();
  });
  input.dispose();
  return chosen?.places();
}

/** `*.md` is most often meant as the Search view takes it. */
function typedChoices(typed: string): Choice[] {
  const choice = (glob: string, description: string) => ({
    label: asPlainText(glob),
    description,
    alwaysShow: true,
    places: () => [glob],
  });
  if (!/^\*[^*/]*$/.test(typed)) return [choice(typed, 'this glob, folder or file')];
  return [choice(`**/${typed}`, 'in every folder')];
}

function usualChoices({ lastRun }: History): Choice[] {
  const choice = (label: string, places: Places, description = places.join(', ')): Choice[] =>
    places.length > 0 ? [{ label, description: asPlainText(description), places: () => places }] : [];
  const isFile = ({ scheme }: vscode.Uri) => vscode.workspace.fs.isWritableFileSystem(scheme) !== undefined;
  const hasFolder = vscode.workspace.workspaceFolders !== undefined;
  const ending = hasFolder && /\.\w+$/.exec(vscode.window.activeTextEditor?.document.uri.path ?? '')?.[0];
  const tabs = allTabs().flatMap(({ input }) =>
    input instanceof vscode.TabInputText && isFile(input.uri) ? placeOf(input.uri) : [],
  );
  const open = [...new Set(tabs)];
  return [
    ...choice(
      '$(history) The Same Files Again',
      [lastRun?.files].flat().filter((place) => typeof place === 'string'),
    ),
    ...choice(`$(file-code) Every ${ending || ''} File`, ending ? [`**/*${ending}`] : []),
    ...choice('$(files) The Open Files', open, count(open.length, 'file')),
    ...choice('$(root-folder) The Whole Workspace', hasFolder ? ['**'] : []),
    { label: '$(folder-opened) A Folder…', places: chooseFolder },
  ];
}

async function chooseFolder(): Promise<Places | undefined> {
  const options = { canSelectFiles: false, canSelectFolders: true, canSelectMany: true, openLabel: 'Choose' };
  return (await vscode.window.showOpenDialog(options))?.map(placeOf);
}
