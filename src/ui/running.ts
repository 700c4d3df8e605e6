import type * as vscode from 'vscode';
import { TextwrightError } from '../core/error';
import { titleOf, writeRequest, type Delivery, type Request } from '../core/run/request';
import { CANCELLED, inform, type Outcome } from '../editor/messages';
import type { Services } from '../editor/services';
import { defaultsFor } from '../editor/settings/defaults';
import { Bookmark } from '../editor/targets/bookmark';
import { comparedTexts } from '../editor/targets/comparison';
import { planRun } from '../editor/targets/plannedRun';
import { BACK, Dialogue, Dismissed } from './dialogue';
import { editTicks } from './prompts/stepPrompts';

/** What a dialogue ends with. `key` is the menu row to count as recently used. */
export type Decision = Pick<Request, 'steps' | 'pipeline'> & { readonly key?: string | undefined };

/** Holds a dialogue, which may have nothing to ask, and runs what it decides once every trace of it is gone. */
export async function askThenRun(
  services: Services,
  editor: vscode.TextEditor,
  delivery: Delivery,
  ask: (dialogue: Dialogue) => Promise<Decision | typeof BACK>,
): Promise<Outcome> {
  const selected = new Bookmark(editor);
  const dialogue = new Dialogue(services, selected, delivery);
  try {
    const decision = await ask(dialogue).finally(() => dialogue.close());
    if (decision === BACK) return CANCELLED;
    if (decision.key !== undefined) services.history.rememberUse(decision.key);
    const request = { ...decision, ...dialogue.delivery, moment: dialogue.moment };
    if (selected.isCurrent) return await runRequest(services, await selected.goBack(), request);
    remember(services, selected.document, request);
    throw new TextwrightError(
      'The document changed while Textwright was asking, so nothing was applied. ' +
        'Select the text again, then use "Textwright: Repeat the Last Run".',
    );
  } catch (error) {
    if (error instanceof Dismissed) return CANCELLED;
    throw error;
  }
}

export async function runRequest(services: Services, editor: vscode.TextEditor, request: Request): Promise<Outcome> {
  const outcome = await services.executor.run(editor, request);
  if (outcome.status === 'failed' || outcome.status === 'cancelled') return outcome;
  remember(services, editor.document, request);
  if (outcome.status === 'delivered' && request.output !== 'clipboard') offerComparison(services, editor, request);
  return outcome;
}

function remember({ history }: Services, document: vscode.TextDocument, request: Request): void {
  history.rememberRun(writeRequest({ ...request, steps: request.steps.map(defaultsFor(document)) }));
}

/** After a report on two texts, the next thing wanted is to see their differences or to ignore some. */
function offerComparison(services: Services, editor: vscode.TextEditor, request: Request): void {
  const [step] = request.steps;
  const texts = comparedTexts(editor.document, planRun(editor, request));
  if (!step || !texts) return;
  inform(`${titleOf(request)}: the report is ready.`, {
    'Open Diff': () => services.reports.documents.diff('Comparison', ...texts, 'This text ↔ The other'),
    'Choose What to Ignore': () =>
      askThenRun(services, editor, { scope: request.scope, output: request.output }, async (dialogue) => {
        const edited = await editTicks(dialogue, step);
        return edited === BACK ? BACK : { steps: [edited] };
      }),
  });
}
