import type * as vscode from 'vscode';
import type { Pair } from '../../core/learn/examples';
import type { Lesson } from '../../core/learn/lesson';
import { pastedContext } from '../../core/run/pasting';
import type { Step } from '../../core/run/steps';
import { defaultsFor } from '../../editor/settings/defaults';
import { setting } from '../../editor/settings/settings';
import { contextOf } from '../../editor/targets/context';
import { planRun } from '../../editor/targets/plannedRun';
import { withSecondTexts } from '../../editor/targets/secondTexts';
import { Snapshot } from '../../editor/targets/snapshot';
import { wholeInput, type DocumentContext, type Input, type Want } from '../../worker/job';
import type { Dialogue } from '../dialogue';
import { openingOf, WHOLE_UP_TO } from '../preview/excerpt';
import { withOptions, type Question } from '../prompts/question';
import { changesSomething, withTellingDoubts, type Page } from './worksheet';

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

  /**
   * What the dialogue is to preview. Lines with a place get their results beside them instead, so then the step goes
   * without its examples, and only says what it would act on.
   */
  toPreview(examples: readonly Pair[], { lines }: Page): readonly Step[] {
    const { before } = this.dialogue;
    if (!changesSomething(examples)) return before;
    return [...before, this.stepWith(lines[0]?.line === undefined ? examples : [])];
  }

  /** The lines are read again once the document has changed, as by a save when it loses the focus. */
  page(): Promise<Page> {
    const { version } = this.dialogue.selected.document;
    if (this.read?.version !== version) this.read = { version, page: this.readPage() };
    return this.read.page;
  }

  /** There is nothing to learn from examples that all leave their line as it is. */
  async teach(examples: readonly Pair[], page: Page): Promise<Lesson | undefined> {
    if (!changesSomething(examples)) return undefined;
    const { selected, resource } = this.dialogue;
    const step = defaultsFor(resource)(this.stepWith(examples));
    const input = wholeInput('', contextOf(selected.editor));
    return withTellingDoubts(await this.ask([step], input, { kind: 'lesson', examples, lines: page.texts }));
  }

  dispose(): void {
    this.closing.abort();
  }

  private async readPage(): Promise<Page> {
    const { selected, before, delivery, moment } = this.dialogue;
    const planned = planRun(selected, { steps: [...before, this.stepWith([])], scope: delivery.scope, moment });
    const context = { ...contextOf(selected.editor, moment), clipboard: undefined };
    const { input, isPartial } =
      moment.clipboard === undefined
        ? startOfTargets(selected.document, planned.targets.ranges, context)
        : startOfClipboard(moment.clipboard, context);
    const given = await this.ask(await withSecondTexts(planned.steps, selected.document), input, { kind: 'lines' });
    const texts = given.lines.map(({ text }) => text);
    return { lines: moment.clipboard === undefined ? given.lines : texts.map((text) => ({ text })), texts, isPartial };
  }

  private ask<W extends Want>(steps: readonly Step[], input: Input, want: W) {
    const { services, selected } = this.dialogue;
    const timeoutSeconds = setting('timeoutSeconds', selected.document);
    return services.runner.run(steps, input, want, { signal: this.closing.signal, timeoutSeconds });
  }
}

function startOfTargets(document: vscode.TextDocument, all: readonly vscode.Range[], context: DocumentContext) {
  const { ranges, isPartial } = openingOf(document, all);
  return { input: new Snapshot(document, ranges, context).input, isPartial };
}

function startOfClipboard(whole: string, context: DocumentContext) {
  const isPartial = whole.length > WHOLE_UP_TO;
  const text = isPartial ? whole.slice(0, whole.lastIndexOf('\n', WHOLE_UP_TO) + 1 || WHOLE_UP_TO) : whole;
  return { input: wholeInput(text, pastedContext(text, context)), isPartial };
}
