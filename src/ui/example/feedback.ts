import * as vscode from 'vscode';
import type { Pair } from '../../core/learn/examples';
import { asPlainText } from '../../editor/messages';
import type { Classroom } from './classroom';
import type { LineNotation } from './notation';
import { tellCounts, tellState } from './wording';
import type { Learned, Worksheet } from './worksheet';

/** Keeps a box's title, its message and the editor up with what is typed. */
export class Feedback {
  private isOpen = true;
  private isDrawing = false;
  private isBehind = false;
  /** What was in the box when the user was last stopped from leaving it. The reason stands until that changes. */
  private refused: string | undefined;

  constructor(
    private readonly room: Classroom,
    private readonly sheet: Worksheet,
    private readonly input: vscode.InputBox,
    private readonly notation: LineNotation,
  ) {}

  /** To cancel learning is to end its worker, and a new one starts cold. So work runs out, and then catches up. */
  async keepUp(): Promise<void> {
    this.isBehind = true;
    if (this.isDrawing) return;
    this.isDrawing = true;
    while (this.isBehind && this.isOpen) {
      this.isBehind = false;
      await this.draw(this.input.value);
    }
    this.isDrawing = false;
  }

  refuse(error: unknown): void {
    this.refused = this.input.value;
    this.input.validationMessage = messageOf(error);
  }

  dispose(): void {
    this.isOpen = false;
  }

  private async draw(typed: string): Promise<void> {
    const { sheet, input, notation } = this;
    const examples = sheet.examples(notation.read(typed));
    const learned = await this.learn(examples);
    if (!this.isOpen) return;
    const isLearned = 'page' in learned;
    if (input.value !== this.refused) {
      const severity = vscode.InputBoxValidationSeverity.Warning;
      input.validationMessage = isLearned ? undefined : { message: messageOf(learned.error), severity };
    }
    if (isLearned) {
      const told = [tellState(sheet, examples, learned), notation.hint(typed)];
      input.prompt = asPlainText(told.join(' ').trim());
      return this.show(examples, learned);
    }
    // A half-typed example often fits nothing. Meanwhile the lines show what the earlier ones make of them.
    const earlier = await this.learn(sheet.kept);
    if ('page' in earlier) await this.show(sheet.kept, earlier, 'no rule fits');
  }

  private async learn(examples: readonly Pair[]): Promise<Learned | { error: unknown }> {
    const { tutor } = this.room;
    try {
      const page = await tutor.page();
      return { page, lesson: await tutor.teach(examples, page) };
    } catch (error) {
      return { error };
    }
  }

  private async show(examples: readonly Pair[], learned: Learned, outlook?: string) {
    if (!this.isOpen) return;
    const { dialogue, question, tutor, marks } = this.room;
    const { page, lesson } = learned;
    const counts = lesson && tellCounts(lesson, page.isPartial, Boolean(question.step.options.within));
    marks.draw(learned);
    await new Promise((shown) => dialogue.showResult(tutor.toPreview(examples, page), shown, outlook ?? counts));
  }
}

function messageOf(error: unknown): string {
  return asPlainText(error instanceof Error ? error.message : String(error));
}
