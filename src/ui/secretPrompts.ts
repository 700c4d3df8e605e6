import { optionsOf, type Step } from '../core/run/steps';
import { secretsToAsk } from '../editor/settings/secrets';
import { BACK, type Back, type Dialogue } from './dialogue';
import { typeOption } from './prompts/inputPrompt';

/** Asks again for the secrets that were left out when these steps were stored. */
export async function askSecrets(dialogue: Dialogue, steps: readonly Step[]): Promise<Step[] | Back> {
  const complete: Step[] = [];
  for (let step of steps) {
    for (const name of secretsToAsk(step)) {
      const declared = optionsOf(step.transform)[name];
      if (declared?.type !== 'text') continue;
      dialogue.before = [...complete];
      const option = { ...declared, required: true } as const;
      const answer = await typeOption(dialogue, {
        step,
        name,
        option,
        offered: step.options,
        buttons: [],
        isFirst: true,
      });
      if (answer === BACK || 'more' in answer) return BACK;
      step = answer;
    }
    complete.push(step);
  }
  return complete;
}
