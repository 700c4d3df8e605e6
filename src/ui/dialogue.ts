import * as vscode from 'vscode';
import { scopeOf, type Delivery, type Moment } from '../core/run/request';
import type { Step } from '../core/run/steps';
import { asPlainText } from '../editor/messages';
import type { Services } from '../editor/services';
import type { Bookmark } from '../editor/targets/bookmark';
import type { Resource } from '../editor/settings/settings';
import { Preview, type Status } from './preview/preview';

export const BACK = Symbol('back');
export type Back = typeof BACK;

/** The user pressed Escape. It ends the whole dialogue, from however deep. */
export class Dismissed extends Error {}

/** A button, and what its screen answers when it is pressed. */
export interface Button<Value> extends vscode.QuickInputButton {
  readonly value: Value;
}

export interface Screen<Value> {
  readonly title: string;
  /** Which question this is, of how many. */
  readonly position?: readonly [number, number] | undefined;
  readonly buttons?: readonly Button<Value>[];
  /** Whether to leave out the Back button, because this is the first screen. */
  readonly isFirst?: boolean | undefined;
}

/** What the editor of a dialogue stands for, when it only shows a copy of the input. */
export interface StandIn {
  /** What would be acted on: "12 files". */
  readonly name: string;
  readonly resource: Resource;
  /** The outputs that there are for it. */
  readonly outputs: readonly Delivery['output'][];
}

const OUTPUT_NAMES = {
  replace: '',
  newEditor: ' → new editor',
  clipboard: ' → clipboard',
  diff: ' → review',
  rename: ' → rename everywhere',
};

/** One conversation with the user: a series of screens over an editor, with a live preview. */
export class Dialogue {
  /** The pipeline's steps before the one being asked about. Previews show them too. */
  before: readonly Step[] = [];
  /** Set once there is something, such as a half-built pipeline, that a stray click must not lose. */
  isSticky = false;
  /** Whether there is a screen to go back to from a step's first question. */
  hasMenu = false;

  private shown: vscode.QuickInput | undefined;
  private preview: Preview | undefined;
  private title = '';
  private isDismissed = false;

  constructor(
    readonly services: Services,
    readonly selected: Bookmark,
    public delivery: Delivery,
    readonly moment: Moment,
    readonly standIn?: StandIn,
  ) {}

  /** What settings, such as the saved pipelines, are read for. */
  get resource(): Resource {
    return this.standIn ? this.standIn.resource : this.selected.document;
  }

  /** Shows an input until `listen` settles it or one of the screen's buttons is pressed. */
  show<Value>(
    input: vscode.InputBox | vscode.QuickPick<vscode.QuickPickItem>,
    { title, position, buttons = [], isFirst }: Screen<Value>,
    listen: (settle: (value: Value) => void) => void,
  ): Promise<Value | Back> {
    // Escape was pressed while this screen was being made ready.
    if (this.isDismissed) {
      input.dispose();
      return Promise.reject(new Dismissed());
    }
    const previous = this.shown;
    this.shown = input;
    this.title = title;
    this.preview?.cancel();
    input.title = asPlainText(title);
    [input.step, input.totalSteps] = position && position[1] > 1 ? position : [];
    input.ignoreFocusOut ||= this.isSticky;
    input.buttons = [...(isFirst ? [] : [vscode.QuickInputButtons.Back]), ...buttons, ...input.buttons];

    return new Promise((resolve, reject) => {
      input.onDidHide(() => {
        this.isDismissed ||= input === this.shown;
        reject(new Dismissed());
      });
      input.onDidTriggerButton((pressed) => {
        const button = buttons.find((candidate) => candidate === pressed);
        if (button) resolve(button.value);
        else if (pressed === vscode.QuickInputButtons.Back) resolve(BACK);
      });
      listen(resolve);
      input.show();
      // Only now, or the focus would pass through the editor and a quick key would be typed over the selection.
      previous?.dispose();
    });
  }

  /** Previews the steps, and says in the title what they act on and what would come of them, unless that is `known`. */
  showResult(steps: readonly Step[], onStatus?: (status: Status) => void, known?: string): void {
    const { shown, title, delivery, standIn } = this;
    this.preview ??= new Preview(this.services, this.selected);
    this.preview.show({ steps, scope: scopeOf(delivery), moment: this.moment }, (status) => {
      const told = known ?? status.outlook;
      const outlook = told === undefined ? '' : ` · ${told}`;
      const target = standIn?.name ?? status.target;
      if (shown) shown.title = asPlainText(`${title}: ${target}${OUTPUT_NAMES[delivery.output]}${outlook}`);
      onStatus?.(status);
    });
  }

  async close(): Promise<void> {
    this.shown?.dispose();
    await this.preview?.close();
  }
}

export function button<Value>(icon: string, tooltip: string, value: Value): Button<Value> {
  return { iconPath: new vscode.ThemeIcon(icon), tooltip, value };
}
