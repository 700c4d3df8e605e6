import * as vscode from 'vscode';
import type { Delivery, Moment } from '../core/run/request';
import { wantedOptions, type Step } from '../core/run/steps';
import type { Services } from '../editor/services';
import { defaultsFor } from '../editor/settings/defaults';
import { secretsToAsk } from '../editor/settings/secrets';
import type { Resource } from '../editor/settings/settings';
import { Bookmark } from '../editor/targets/bookmark';
import { decide, type Decision, type Questions } from './deciding';
import { BACK, Dialogue, type Back, type StandIn } from './dialogue';

/** An input that is in no editor. */
export interface Unopened extends StandIn {
  /** The label of the tab that shows it. */
  readonly label: string;
  readonly text: string;
}

/**
 * Decides on a run whose input is in no editor. If there is anything to ask, a read-only copy of the input is shown
 * meanwhile, for the samples and the preview.
 */
export async function decideWithoutEditor(
  services: Services,
  questions: Questions,
  { resource, delivery, moment }: { resource: Resource; delivery: Delivery; moment: Moment },
  read: () => Promise<Unopened> | Unopened,
): Promise<(Decision & Delivery) | Back> {
  const given = questions.given?.(resource);
  const glimpse = { text: moment.clipboard ?? '', language: undefined, isWhole: true };
  const asks = (step: Step) =>
    secretsToAsk(step).length > 0 || (questions.ask !== undefined && wantedOptions(step, glimpse).length > 0);
  if (given && !given.steps.map(defaultsFor(resource)).some(asks)) return { ...given, ...delivery };

  const input = await read();
  const uri = services.previews.add(`${input.label} (preview)`, input.text);
  try {
    const opened = await vscode.workspace.openTextDocument(uri);
    const document = await vscode.languages.setTextDocumentLanguage(opened, input.resource?.languageId ?? 'plaintext');
    const selected = new Bookmark(await vscode.window.showTextDocument(document, { preview: false }));
    const whole = { ...delivery, scope: 'document' } as const;
    const dialogue = new Dialogue(services, selected, whole, { ...moment, clipboard: undefined }, input);
    const decision = await decide(dialogue, questions).finally(() => selected.dispose());
    return decision === BACK ? BACK : { ...decision, ...delivery, output: dialogue.delivery.output };
  } finally {
    await services.previews.close(uri);
  }
}
