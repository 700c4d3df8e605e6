import { FILES_OUTPUT, writeRequest, type Delivery } from '../../core/run/request';
import { count } from '../../core/text/wording';
import { peekAt } from '../../editor/files/first';
import { nameOf } from '../../editor/files/listing';
import { folderOf } from '../../editor/files/places';
import { CANCELLED, type Outcome } from '../../editor/messages';
import type { Services } from '../../editor/services';
import { thisMoment } from '../../editor/targets/context';
import type { Questions } from '../deciding';
import { BACK } from '../dialogue';
import { decideWithoutEditor } from '../standIn';
import { chooseFiles } from './chooseFiles';

const OUTPUTS = Object.keys(FILES_OUTPUT.choices) as Delivery['output'][];

/** Asks for the files and the steps, where they are not given, and runs them. */
export async function runOnFiles(
  services: Services,
  { files: given, delivery }: { readonly files?: readonly string[] | undefined; readonly delivery: Delivery },
  questions: Questions,
): Promise<Outcome> {
  const files = given ?? (await chooseFiles(services.history));
  if (!files) return CANCELLED;
  const moment = thisMoment();
  const decision = await decideWithoutEditor(
    services,
    questions,
    { resource: folderOf(files), delivery, moment },
    async () => {
      const { amount, first } = await peekAt(files);
      const label = first.uri.path.slice(first.uri.path.lastIndexOf('/') + 1);
      const name = amount === 1 ? nameOf(first) : `${count(amount, 'file')}, shown on ${label}`;
      return {
        name,
        label,
        text: first.text,
        resource: { uri: first.uri, languageId: first.languageId },
        outputs: OUTPUTS,
      };
    },
  );
  if (decision === BACK) return CANCELLED;
  if (decision.key !== undefined) services.history.rememberUse(decision.key);

  const request = { ...decision, files, moment };
  const outcome = await services.executor.runOnFiles(request);
  // Without its defaults: each file has those of its own language.
  if (outcome.status !== 'failed' && outcome.status !== 'cancelled')
    services.history.rememberRun(writeRequest(request));
  return outcome;
}
