import * as vscode from 'vscode';
import type { Step } from '../core/run/steps';
import type { Back, Button, Dialogue, Screen } from './dialogue';

export interface Row<Value> extends vscode.QuickPickItem {
  /** What the screen answers when the row is chosen. A heading has none. */
  readonly value?: Value;
  /** What to preview while the row is highlighted. */
  readonly steps?: readonly Step[] | undefined;
  readonly buttons?: readonly Button<Value>[];
}

export interface PickScreen<Value> extends Screen<Value> {
  readonly placeholder: string;
  readonly rows: readonly Row<Value>[];
  readonly active?: Row<Value> | undefined;
  /** Called before the screen shows, for one that needs more of its input. */
  readonly setUp?: (input: vscode.QuickPick<Row<Value>>) => void;
}

export function heading(label: string): Row<never> {
  return { label, kind: vscode.QuickPickItemKind.Separator };
}

/** A screen on which one row is chosen. */
export function pick<Value>(dialogue: Dialogue, screen: PickScreen<Value>): Promise<Value | Back> {
  const input = vscode.window.createQuickPick<Row<Value>>();
  input.placeholder = screen.placeholder;
  input.matchOnDescription = true;
  input.items = screen.rows;
  if (screen.active) input.activeItems = [screen.active];
  screen.setUp?.(input);

  return dialogue.show(input, screen, (settle) => {
    dialogue.showResult(screen.active?.steps ?? dialogue.before);
    input.onDidChangeActive(([row]) => dialogue.showResult(row?.steps ?? dialogue.before));
    input.onDidAccept(() => {
      const value = input.selectedItems[0]?.value;
      if (value !== undefined) settle(value);
    });
    input.onDidTriggerItemButton(({ item, button }) => {
      const pressed = item.buttons?.find((candidate) => candidate === button);
      if (pressed) settle(pressed.value);
    });
  });
}

/** A screen on which any number of rows are ticked. `stepsFor` says what to preview for those ticked so far. */
export function pickMany<Value>(
  dialogue: Dialogue,
  screen: Screen<Value[]> & Pick<PickScreen<Value>, 'placeholder' | 'rows'>,
  stepsFor: (values: Value[]) => readonly Step[],
): Promise<Value[] | Back> {
  const input = vscode.window.createQuickPick<Row<Value>>();
  const ticked = () => input.selectedItems.flatMap(({ value }) => (value === undefined ? [] : [value]));
  input.placeholder = screen.placeholder;
  input.canSelectMany = true;
  input.items = screen.rows;
  input.selectedItems = screen.rows.filter((row) => row.picked);

  return dialogue.show(input, screen, (settle) => {
    dialogue.showResult(stepsFor(ticked()));
    input.onDidChangeSelection(() => dialogue.showResult(stepsFor(ticked())));
    input.onDidAccept(() => settle(ticked()));
  });
}
