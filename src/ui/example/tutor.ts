import type { Pair } from '../../core/learn/examples';
import type { Step } from '../../core/run/steps';
import { defaultsFor } from '../../editor/settings/defaults';
import { setting } from '../../editor/settings/settings';
import { contextOf } from '../../editor/targets/context';
import { planRun } from '../../editor/targets/plannedRun';
import { withSecondTexts } from '../../editor/targets/secondTexts';
import { Snapshot } from '../../editor/targets/snapshot';
import type { Input, Want } from '../../worker/job';
import type { GivenLine, Taught } from '../../worker/lessons';
import type { Dialogue } from '../dialogue';
import { openingOf } from '../preview/excerpt';
import { withOptions, type Question } from '../prompts/question';
import { changesSomething } from './worksheet';

/** The lines that a step would be given. */
export interface Page {
  readonly lines: readonly GivenLine[];
  readonly texts: readonly string[];
  /** Whether the text goes on after them. */
  readonly isPartial: boolean;
}

/** Asks the worker for the lines that a step would be given, and for what it would learn from some examples. */
export class Tutor {
  private readonly closing = new AbortController();
  private read: { readonly version: number; readonly page: Promise<Page> } | undefined;

  constructor(
    private readonly dialogue: Dialogue,
    private readonly question: Pick<Question, 'step' | 'name'>,
  ) {}

  /** As a list, since an object would put the lines that are whole numbers first. */
  stepWith(examples: readonly Pair[]): Step {
    return withOptions(this.question.step, { [this.question.name]: examples.length > 0 ? examples : undefined });
  }

  /** What to preview. */
  stepsWith(examples: readonly Pair[]): readonly Step[] {
    const { before } = this.dialogue;
    return changesSomething(examples) ? [...before, this.stepWith(examples)] : before;
  }

  /** The lines are read again once the document has changed, as by a save when it loses the focus. */
  page(): Promise<Page> {
    const { version } = this.dialogue.selected.document;
    if (this.read?.version !== version) this.read = { version, page: this.readPage() };
    return this.read.page;
  }

  /** There is nothing to learn from examples that all leave their line as it is. */
  async teach(examples: readonly Pair[], page: Page, withResults = false): Promise<Taught | undefined> {
    if (!changesSomething(examples)) return undefined;
    const { selected, moment } = this.dialogue;
    const step = defaultsFor(selected.document)(this.stepWith(examples));
    const input = { ...contextOf(selected.editor, moment), text: '', targets: [] };
    return this.ask([step], input, { kind: 'lesson', examples, lines: page.texts, withResults });
  }

  dispose(): void {
    this.closing.abort();
  }

  private async readPage(): Promise<Page> {
    const { selected, before, delivery, moment } = this.dialogue;
    const { document } = selected;
    const planned = planRun(selected, { steps: [...before, this.stepWith([])], scope: delivery.scope });
    const { ranges, isPartial } = openingOf(document, planned.targets.ranges);
    const { input } = new Snapshot(document, ranges, contextOf(selected.editor, moment));
    const { lines } = await this.ask(await withSecondTexts(planned.steps, document), input, { kind: 'lines' });
    return { lines, texts: lines.map(({ text }) => text), isPartial };
  }

  private ask<W extends Want>(steps: readonly Step[], input: Input, want: W) {
    const { services, selected } = this.dialogue;
    const timeoutSeconds = setting('timeoutSeconds', selected.document);
    return services.runner.run(steps, input, want, { signal: this.closing.signal, timeoutSeconds });
  }
}
