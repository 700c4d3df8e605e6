import * as vscode from 'vscode';
import type { Step } from '../core/run/steps';
import { isBlank } from '../core/text/whitespace';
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
  /**
   * The rows for what has been typed, in place of VS Code's own filtering. These and `rows` must all open with a
   * heading, or none may: VS Code names the chosen row by its position, in a list that may be a keystroke behind.
   */
  readonly search?: (typed: string) => readonly Row<Value>[];
  /** What the box starts with. */
  readonly typed?: string | undefined;
  /** Called before the screen shows, for one that needs more of its input. */
  readonly setUp?: (input: vscode.QuickPick<Row<Value>>, settle: (value: Value) => void) => void;
}

export function heading(label: string): Row<never> {
  return { label, kind: vscode.QuickPickItemKind.Separator };
}

/** Rows under a heading, or nothing if there are none. */
export function section<Value>(label: string, rows: readonly Row<Value>[]): Row<Value>[] {
  return rows.length > 0 ? [heading(label), ...rows] : [];
}

/** A screen on which one row is chosen. */
export function pick<Value>(dialogue: Dialogue, screen: PickScreen<Value>): Promise<Value | Back> {
  const input = vscode.window.createQuickPick<Row<Value>>();
  input.placeholder = screen.placeholder;
  input.matchOnDescription = true;
  input.value = screen.typed ?? '';
  input.items = screen.rows;
  if (screen.search) useSearch(input, screen.rows, screen.search);
  if (screen.active) input.activeItems = [screen.active];

  return dialogue.show(input, screen, (settle) => {
    screen.setUp?.(input, settle);
    dialogue.showResult(input.activeItems[0]?.steps ?? dialogue.before);
    // A new first row is no change of the highlight to VS Code.
    if (screen.search) input.onDidChangeValue(() => dialogue.showResult(firstOf(input)?.steps ?? dialogue.before));
    input.onDidChangeActive(([row]) => dialogue.showResult(row?.steps ?? dialogue.before));
    input.onDidAccept(() => {
      const value = input.selectedItems[0]?.value ?? (screen.search && firstOf(input)?.value);
      if (value !== undefined) settle(value);
    });
    input.onDidTriggerItemButton(({ item, button }) => {
      const pressed = item.buttons?.find((candidate) => candidate === button);
      if (pressed) settle(pressed.value);
    });
  });
}

export function firstOf<Value>({ items }: vscode.QuickPick<Row<Value>>): Row<Value> | undefined {
  return items.find((row) => row.value !== undefined);
}

function useSearch<Value>(
  input: vscode.QuickPick<Row<Value>>,
  untyped: readonly Row<Value>[],
  search: (typed: string) => readonly Row<Value>[],
): void {
  // No stable type has this property. Should it go, VS Code puts rows whose label matches first, and the highlight
  // is still on ours.
  Object.assign(input, { sortByLabel: false, matchOnDescription: false });
  const show = () => {
    const rows = isBlank(input.value) ? untyped : search(input.value);
    input.keepScrollPosition = false;
    input.items = rows.map((row) => Object.assign(row, { alwaysShow: true }));
    const first = firstOf(input);
    input.activeItems = first ? [first] : [];
  };
  show();
  input.onDidChangeValue(show);
}

/**
 * A screen on which any number of rows are ticked. `stepsFor` says what to preview for those ticked so far.
 * With `typeable`, what is typed while nothing is ticked counts as a row of its own.
 */
export function pickMany<Value>(
  dialogue: Dialogue,
  screen: Screen<Value[]> &
    Pick<PickScreen<Value>, 'placeholder' | 'rows'> & { readonly typeable?: (typed: string) => Value },
  stepsFor: (values: Value[]) => readonly Step[],
): Promise<Value[] | Back> {
  const input = vscode.window.createQuickPick<Row<Value>>();
  const ticked = () => {
    const isTyped = screen.typeable && input.selectedItems.length === 0 && !isBlank(input.value);
    if (isTyped) return [screen.typeable(input.value)];
    return input.selectedItems.flatMap(({ value }) => (value === undefined ? [] : [value]));
  };
  input.placeholder = screen.placeholder;
  input.canSelectMany = true;
  input.items = screen.rows;
  input.selectedItems = screen.rows.filter((row) => row.picked);

  return dialogue.show(input, screen, (settle) => {
    dialogue.showResult(stepsFor(ticked()));
    for (const onChange of [input.onDidChangeSelection, input.onDidChangeValue])
      onChange(() => dialogue.showResult(stepsFor(ticked())));
    input.onDidAccept(() => settle(ticked()));
  });
}
