import type { Step } from './steps';
import type { Transform } from './transform';

/** A command in the palette and a row in the menu: a transform, or one of its presets. */
export interface Entry {
  readonly id: string;
  readonly title: string;
  readonly step: Step;
}

export function entriesOf(transform: Transform): Entry[] {
  const own = { id: transform.commandId ?? transform.id, title: transform.title, options: {} };
  return [own, ...(transform.presets ?? [])].map(({ id, title, options }) => ({
    id,
    title,
    step: { transform, options },
  }));
}
