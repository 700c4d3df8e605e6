import type { Step } from '../../core/run/steps';
import { count, quote } from '../../core/text/wording';
import { asPlainText } from '../../editor/messages';
import { BACK, button, type Dialogue } from '../dialogue';
import { pick, type Row } from '../pick';
import { describeOptions } from '../prompts/optionRows';
import { editOptions } from '../prompts/stepPrompts';
import type { Decision } from '../deciding';
import { detailOf, type Sample } from '../samples';
import { keyOfPipeline } from './offers';
import { keyedButton } from './rowKeys';
import { askAndSave } from './saving';

/** What a row or a button of the menu does. With no decision, the menu shows again. */
export type Action = () => Promise<Decision | undefined> | Decision | undefined;

/** A pipeline being built, and its rows at the top of the menu. */
export class Chain {
  steps: readonly Step[] = [];
  /** The name it was loaded or last saved under, and the steps that it had then. */
  private saved: { name: string; steps: readonly Step[] } | undefined;

  constructor(private readonly dialogue: Dialogue) {}

  add(steps: readonly Step[], pipeline?: string): void {
    const isLoaded = this.steps.length === 0 && pipeline !== undefined;
    this.steps = [...this.steps, ...steps];
    if (isLoaded) this.saved = { name: pipeline, steps: this.steps };
  }

  rows(result: Sample): Row<Action>[] {
    const { steps } = this;
    if (steps.length === 0) return [];
    const pipeline = this.saved?.steps === steps ? this.saved.name : undefined;
    const decision = { steps, pipeline, key: pipeline === undefined ? undefined : keyOfPipeline(pipeline) };
    return [
      {
        label: `$(play) Apply ${count(steps.length, 'Step')}`,
        detail: detailOf(result, 'Runs them as one edit.'),
        value: () => decision,
      },
      {
        label: '$(save) Save Pipeline…',
        description: pipeline === undefined ? undefined : asPlainText(`saved as ${quote(pipeline)}`),
        value: () => this.save(),
      },
      ...steps.map((step, index) => ({
        label: `${index + 1}. ${step.transform.title}`,
        description: asPlainText(describeOptions(step)),
        steps: steps.slice(0, index + 1),
        value: () => this.chooseChange(step, index),
        buttons: this.changesOf(step, index),
      })),
    ];
  }

  private changesOf(step: Step, index: number) {
    const become = (steps: readonly Step[]) => () => void (this.steps = steps);
    const others = this.steps.toSpliced(index, 1);
    const moved = (by: number) => become(others.toSpliced(index + by, 0, step));
    return [
      keyedButton<Action>('options', () => this.edit(step, index)),
      ...(index > 0 ? [button<Action>('arrow-up', 'Move Up', moved(-1))] : []),
      ...(index < others.length ? [button<Action>('arrow-down', 'Move Down', moved(1))] : []),
      button<Action>('close', 'Remove', become(others)),
    ];
  }

  /** The row's buttons as a list, for the keyboard. */
  private async chooseChange(step: Step, index: number): Promise<undefined> {
    const rows = this.changesOf(step, index).map(({ iconPath, tooltip = '', value }) => ({
      label: tooltip,
      iconPath,
      value,
    }));
    const placeholder = `Step ${index + 1}: ${step.transform.title}`;
    const change = await pick(this.dialogue, { title: 'Pipeline', placeholder, rows });
    if (change !== BACK) await change();
  }

  private async edit(step: Step, index: number): Promise<undefined> {
    this.dialogue.before = this.steps.slice(0, index);
    const edited = await editOptions(this.dialogue, step);
    if (edited !== BACK) this.steps = this.steps.with(index, edited);
  }

  private async save(): Promise<undefined> {
    const name = await askAndSave(this.dialogue, this.steps, this.saved?.name);
    if (name !== undefined) this.saved = { name, steps: this.steps };
  }
}
