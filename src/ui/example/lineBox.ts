import * as vscode from 'vscode';
import { TextwrightError } from '../../core/error';
import { MAX_EXAMPLES, type Pair } from '../../core/learn/examples';
import type { Lesson } from '../../core/learn/lesson';
import type { Back } from '../dialogue';
import type { Classroom } from './classroom';
import { Feedback } from './feedback';
import { onNextKey } from './nextKey';
import { notationOf, type LineNotation } from './notation';
import { NEXT_KEY, TITLE } from './wording';
import { changesSomething, type Page, type Worksheet } from './worksheet';

type Action = 'apply' | 'next' | 'list' | 'options';

/** How the box was left, with examples that some program fits. */
export interface Left {
  readonly action: Action;
  readonly output: string;
  readonly examples: readonly Pair[];
  readonly page: Page;
  readonly lesson: Lesson | undefined;
}

const BUTTONS = [
  { action: 'next', icon: 'add', tooltip: `Add an Example (${NEXT_KEY})` },
  { action: 'list', icon: 'list-flat', tooltip: 'Choose a Line' },
  { action: 'options', icon: 'gear', tooltip: 'All Options' },
] as const;

/** An input box in which one line is edited into what it should become, while the others follow in the editor. */
export class LineBox {
  private readonly input = vscode.window.createInputBox();
  private readonly notation: LineNotation;
  private readonly feedback: Feedback;

  constructor(
    private readonly room: Classroom,
    private readonly sheet: Worksheet,
  ) {
    const { input } = this;
    const { line, output } = sheet.draft;
    this.notation = notationOf(line, output);
    this.feedback = new Feedback(room, sheet, input, this.notation);
    input.placeholder = line;
    input.value = this.notation.write(output);
    // Typing over the line keeps its indentation.
    input.valueSelection = [this.notation.write(/^[ \t]*/.exec(output)?.[0] ?? '').length, input.value.length];
    input.ignoreFocusOut = sheet.examples(output).length > 0;
  }

  async ask(): Promise<Left | Back> {
    const { input, sheet } = this;
    const { dialogue, question } = this.room;
    // The gear of a question leads to the step's options. One that came from there has none.
    const buttons = BUTTONS.filter(({ action }) => action !== 'options' || question.buttons.length > 0).map(
      ({ icon, ...button }) => ({ ...button, iconPath: new vscode.ThemeIcon(icon) }),
    );
    input.buttons = buttons;
    const number = sheet.kept.length + 1;
    const screen = { title: TITLE, position: [number, number] as const, isFirst: question.isFirst && number === 1 };
    const listeners: vscode.Disposable[] = [];
    try {
      return await dialogue.show<Left>(input, screen, (settle) => {
        const leave = (action: Action) => void this.leave(action).then((left) => left && settle(left));
        const redraw = () => void this.feedback.keepUp();
        redraw();
        listeners.push(
          input.onDidChangeValue(redraw),
          dialogue.selected.onDidEdit(redraw),
          input.onDidAccept(() => leave('apply')),
          onNextKey(() => leave('next')),
          input.onDidTriggerButton((pressed) => {
            const button = buttons.find((candidate) => candidate === pressed);
            if (button) leave(button.action);
          }),
        );
      });
    } finally {
      vscode.Disposable.from(this.feedback, ...listeners).dispose();
    }
  }

  /** It goes by the box as it is now, however far the preview is behind. With a problem, the box stays open. */
  private async leave(action: Action): Promise<Left | undefined> {
    const { tutor } = this.room;
    const output = this.notation.read(this.input.value);
    const examples = action === 'next' ? this.sheet.confirmed(output) : this.sheet.examples(output);
    const opensAnother = action === 'next' || action === 'list';
    try {
      if (action === 'apply' && !changesSomething(examples))
        throw new TextwrightError('Nothing would change yet. Edit the line into what it should become.');
      if (opensAnother && examples.length >= MAX_EXAMPLES)
        throw new TextwrightError(`${MAX_EXAMPLES} examples are the limit. Press Enter to apply them.`);
      this.input.busy = true;
      const page = await tutor.page();
      return { action, output, examples, page, lesson: await tutor.teach(examples, page) };
    } catch (error) {
      this.feedback.refuse(error);
      // Placing the caret takes the keyboard back from a button.
      if (action !== 'apply') this.input.valueSelection = [this.input.value.length, this.input.value.length];
      return undefined;
    } finally {
      this.input.busy = false;
    }
  }
}
