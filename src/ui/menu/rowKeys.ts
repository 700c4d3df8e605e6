import * as vscode from 'vscode';
import { button, type Button } from '../dialogue';
import { firstOf, type Row } from '../pick';

/** A row's buttons that have a key while the menu is open. The manifest binds the same keys to these commands. */
const ROW_KEYS = {
  options: { icon: 'gear', title: 'Options', key: 'Alt+O', command: 'textwright.menu.options' },
  add: { icon: 'add', title: 'Add to Pipeline', key: 'Alt+A', command: 'textwright.menu.addToPipeline' },
} as const;

const IS_OPEN = 'textwright.menuIsOpen';

type RowKey = keyof typeof ROW_KEYS;

export const OPTIONS_HINT = `${ROW_KEYS.options.key}: options`;
export const KEYS_HINT = `${OPTIONS_HINT} · ${ROW_KEYS.add.key}: add to a pipeline`;

export function keyedButton<Value>(
  rowKey: RowKey,
  value: Value,
  { icon, title }: { icon: string; title: string } = ROW_KEYS[rowKey],
): Button<Value> & { readonly rowKey: RowKey } {
  return { ...button(icon, `${title} (${ROW_KEYS[rowKey].key})`, value), rowKey };
}

/** Lets the keys press the highlighted row's buttons, until the result is disposed of. */
export function listenForRowKeys<Value>(
  input: vscode.QuickPick<Row<Value>>,
  settle: (value: Value) => void,
): vscode.Disposable {
  const setOpen = (isOpen: boolean) => void vscode.commands.executeCommand('setContext', IS_OPEN, isOpen);
  const commands = Object.entries(ROW_KEYS).map(([rowKey, { command }]) =>
    vscode.commands.registerCommand(command, () => {
      const row = input.activeItems[0] ?? firstOf(input);
      const pressed = row?.buttons?.find((candidate) => 'rowKey' in candidate && candidate.rowKey === rowKey);
      if (pressed) settle(pressed.value);
    }),
  );
  setOpen(true);
  return vscode.Disposable.from(...commands, { dispose: () => setOpen(false) });
}
