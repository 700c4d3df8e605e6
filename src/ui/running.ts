import type * as vscode from 'vscode';
import { TextwrightError } from '../core/error';
import { titleOf, writeRequest, type Delivery, type Request } from '../core/run/request';
import { CANCELLED, inform, type Outcome } from '../editor/messages';
import { openDiff } from '../editor/outputs/diffs';
import type { Services } from '../editor/services';
import { defaultsFor } from '../editor/settings/defaults';
import { isSecret } from '../editor/settings/secrets';
import { bringIntoView } from '../editor/tabs';
import { Bookmark } from '../editor/targets/bookmark';
import { comparedTexts } from '../editor/targets/comparison';
import { planRun } from '../editor/targets/plannedRun';
import { withSecondTexts } from '../editor/targets/secondTexts';
import { BACK, Dialogue, Dismissed, type Back } from './dialogue';
import { editTicks } from './prompts/stepPrompts';
import { askSecrets } from './secretPrompts';

/** What a dialogue ends with. `key` is the menu row to count as recently used. */
export type Decision = Pick<Request, 'steps' | 'pipeline'> & { readonly key?: string | undefined };

type Ask = (dialogue: Dialogue) => Promise<Decision | Back> | Decision;

/** Holds a dialogue, which may have nothing to ask, and runs what it decides once every trace of it is gone. */
export async function askThenRun(
  services: Services,
  editor: vscode.TextEditor,
  delivery: Delivery,
  ask: Ask,
): Promise<Outcome> {
  const selected = new Bookmark(editor);
  const dialogue = new Dialogue(services, selected, delivery);
  try {
    const decision = await decide(dialogue, ask).finally(() => dialogue.close());
    if (decision === BACK) return CANCELLED;
    if (decision.key !== undefined) services.history.rememberUse(decision.key);
    const request = { ...decision, ...dialogue.delivery, moment: dialogue.moment };
    const { loss } = selected;
    if (loss === undefined) return await runRequest(services, await selected.goBack(), request);
    remember(services, selected.document, request);
    throw new TextwrightError(
      `${loss}, so nothing was applied. Select the text again, then use "Textwright: Repeat the Last Run".`,
    );
  } catch (error) {
    if (error instanceof Dismissed) return CANCELLED;
    throw error;
  } finally {
    selected.dispose();
  }
}

async function decide(dialogue: Dialogue, ask: Ask): Promise<Decision | Back> {
  const decision = await ask(dialogue);
  if (decision === BACK) return BACK;
  const steps = await askSecrets(dialogue, decision.steps);
  return steps === BACK ? BACK : { ...decision, steps };
}

async function runRequest(services: Services, editor: vscode.TextEditor, request: Request): Promise<Outcome> {
  const outcome = await services.executor.run(editor, request);
  if (outcome.status === 'failed' || outcome.status === 'cancelled') return outcome;
  remember(services, editor.document, request);
  if (outcome.status === 'delivered' && request.output !== 'clipboard')
    await offerComparison(services, editor, request);
  return outcome;
}

/** The defaults are stored with it, so that it is the same run in another language. A secret one stays where it is. */
function remember({ history }: Services, document: vscode.TextDocument, request: Request): void {
  const withDefaults = defaultsFor(document);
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
  const delivery = { scope: request.scope, output: request.output };
  inform(`${titleOf(request)}: the report is ready.`, {
    'Open Diff': () =>
      openDiff(services.reports.documents, { name: 'Comparison', title: 'This text ↔ The other', texts, languages }),
    'Choose What to Ignore': async () =>
      askThenRun(services, await bringIntoView(editor), delivery, async (dialogue) => {
        const edited = await editTicks(dialogue, step);
        return edited === BACK ? BACK : { steps: [edited] };
      }),
  });
}
