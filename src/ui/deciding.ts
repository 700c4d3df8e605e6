import type { Request } from '../core/run/request';
import type { Resource } from '../editor/settings/settings';
import { BACK, Dismissed, type Back, type Dialogue } from './dialogue';
import { askSecrets } from './secretPrompts';

/** What a dialogue ends with. `key` is the menu row to count as recently used. */
export type Decision = Pick<Request, 'steps' | 'pipeline'> & { readonly key?: string | undefined };

/** How a command comes by its steps: from its argument, by asking, or by asking for what its argument lacks. */
export interface Questions {
  readonly given?: (resource: Resource) => Decision;
  readonly ask?: (dialogue: Dialogue) => Promise<Decision | Back>;
}

/** Holds a dialogue, which may have nothing to ask, and leaves no trace of it. `BACK` is a dismissal. */
export async function decide(dialogue: Dialogue, { given, ask }: Questions): Promise<Decision | Back> {
  try {
    const decision = ask ? await ask(dialogue) : (given?.(dialogue.resource) ?? BACK);
    if (decision === BACK) return BACK;
    const steps = await askSecrets(dialogue, decision.steps);
    return steps === BACK ? BACK : { ...decision, steps };
  } catch (error) {
    if (error instanceof Dismissed) return BACK;
    throw error;
  } finally {
    await dialogue.close();
  }
}
