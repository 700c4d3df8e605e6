import { optionsOf, writeStep, type Step, type StepInput } from '../../core/run/steps';
import type { Transform } from '../../core/run/transform';

/** What is stored in a secret's place. Leaving the option out would turn a keyed hash into a plain one, unseen. */
const TO_BE_ASKED = '';

export function isSecret(transform: Transform, name: string): boolean {
  const option = optionsOf(transform)[name];
  return option?.type === 'text' && option.secret === true;
}

/** A step as it may be stored. */
export function storedStep({ transform, options }: Step): StepInput {
  const kept = Object.entries(options).map(([name, value]) => [name, isSecret(transform, name) ? TO_BE_ASKED : value]);
  return writeStep({ transform, options: Object.fromEntries(kept) as Step['options'] });
}

/** The names of the secrets that a step had when it was stored, and must be given again. */
export function secretsToAsk({ transform, options }: Step): string[] {
  return Object.keys(options).filter((name) => options[name] === TO_BE_ASKED && isSecret(transform, name));
}
