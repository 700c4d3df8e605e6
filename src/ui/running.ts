import * as vscode from 'vscode';
import { TextwrightError } from '../core/error';
import { TEXT_OUTPUTS, titleOf, writeRequest, type Delivery, type Request } from '../core/run/request';
import { CANCELLED, inform, type Outcome } from '../editor/messages';
import { openDiff } from '../editor/outputs/diffs';
import type { Services } from '../editor/services';
import { defaultsFor } from '../editor/settings/defaults';
import { isSecret } from '../editor/settings/secrets';
import type { Resource } from '../editor/settings/settings';
import { bringIntoView } from '../editor/tabs';
import { activeEditor } from '../editor/targets/activeEditor';
import { Bookmark } from '../editor/targets/bookmark';
import { comparedTexts } from '../editor/targets/comparison';
import { momentFor } from '../editor/targets/context';
import { checkKeyboardIsIn } from '../editor/targets/focus';
import { planRun } from '../editor/targets/plannedRun';
import { withSecondTexts } from '../editor/targets/secondTexts';
import { decide, type Questions } from './deciding';
import { BACK, Dialogue } from './dialogue';
import { editTicks } from './prompts/stepPrompts';
import { decideWithoutEditor } from './standIn';

/** Runs a command on the active editor or, where neither its input nor its output is there, without one. */
export async function runCommand(services: Services, delivery: Delivery, questions: Questions): Promise<Outcome> {
  const needsEditor = delivery.input === 'editor' || !TEXT_OUTPUTS.includes(delivery.output);
  if (!needsEditor && !vscode.window.activeTextEditor) return runOnClipboard(services, delivery, questions);
  const editor = await activeEditor();
  // A command that follows on the heels of another, as from a key held down, was given in the same place.
  if (needsEditor && !services.executor.isBusyWith(editor.document)) await checkKeyboardIsIn(editor);
  return askThenRun(services, editor, delivery, questions);
}

async function askThenRun(services: Services, editor: vscode.TextEditor, delivery: Delivery, questions: Questions) {
  const selected = new Bookmark(editor);
  try {
    const dialogue = new Dialogue(services, selected, delivery, await momentFor(delivery));
    const decision = await decide(dialogue, questions);
    if (decision === BACK) return CANCELLED;
    if (decision.key !== undefined) services.history.rememberUse(decision.key);
    const request = { ...decision, ...dialogue.delivery, moment: dialogue.moment };
    const { loss } = selected;
    if (loss === undefined) return await runRequest(services, await selected.goBack(), request);
    remember(services, selected.document, request);
    throw new TextwrightError(
      `${loss}, so nothing was applied. Select the text again, then use "Textwright: Repeat the Last Run".`,
    );
  } finally {
    selected.dispose();
  }
}

async function runOnClipboard(services: Services, delivery: Delivery, questions: Questions): Promise<Outcome> {
  const moment = await momentFor(delivery);
  const resource = undefined;
  const decision = await decideWithoutEditor(services, questions, { resource, delivery, moment }, () => ({
    name: 'the clipboard',
    label: 'Clipboard',
    text: moment.clipboard ?? '',
    resource,
    outputs: TEXT_OUTPUTS,
  }));
  if (decision === BACK) return CANCELLED;
  if (decision.key !== undefined) services.history.rememberUse(decision.key);
  const outcome = await services.executor.runWithoutEditor({ ...decision, moment });
  remember(services, resource, decision);
  return outcome;
}

async function runRequest(services: Services, editor: vscode.TextEditor, request: Request): Promise<Outcome> {
  const outcome = await services.executor.run(editor, request);
  if (outcome.status === 'failed' || outcome.status === 'cancelled') return outcome;
  remember(services, editor.document, request);
  if (outcome.status === 'delivered' && request.output !== 'clipboard' && request.input === 'editor')
    await offerComparison(services, editor, request);
  return outcome;
}

/** The defaults are stored with it, so that it is the same run in another language. A secret one stays where it is. */
function remember({ history }: Services, resource: Resource, request: Request): void {
  const withDefaults = defaultsFor(resource);
  const steps = request.steps.map((step) => {
    const { transform, options } = withDefaults(step);
    const kept = Object.entries(options).filter(([name]) => name in step.options || !isSecret(transform, name));
    return { transform, options: Object.fromEntries(kept) };
  });
  history.rememberRun(writeRequest({ ...request, steps }));
}

/** After a report on two texts, the next thing wanted is to see their differences or to ignore some. */
async function offerComparison(services: Services, editor: vscode.TextEditor, request: Request): Promise<void> {
  const { document } = editor;
  const [step, ...more] = request.steps;
  if (!step?.transform.report || more.length > 0) return;
  const steps = await withSecondTexts([defaultsFor(document)(step)], document);
  const texts = comparedTexts(document, planRun(editor, { ...request, steps }));
  if (!texts) return;
  const languages = [document.languageId, document.languageId] as const;
  const delivery = { input: request.input, scope: request.scope, output: request.output };
  inform(`${titleOf(request)}: the report is ready.`, {
    'Open Diff': () =>
      openDiff(services.reports.documents, { name: 'Comparison', title: 'This text ↔ The other', texts, languages }),
    'Choose What to Ignore': async () =>
      askThenRun(services, await bringIntoView(editor), delivery, {
        async ask(dialogue) {
          const edited = await editTicks(dialogue, step);
          return edited === BACK ? BACK : { steps: [edited] };
        },
      }),
  });
}
