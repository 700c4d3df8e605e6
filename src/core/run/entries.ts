import type { Arguments, ChoiceOption, ChoicesOption } from './options';
import { wantedOptions, type Step } from './steps';
import type { Transform, Variant } from './transform';

/** A row in the menu: a transform, or one with some options set. */
export interface Entry extends Omit<Variant, 'options'> {
  /** Its command, if it has one, and what the list of recent rows knows it by. */
  readonly id: string;
  readonly summary: string;
  readonly step: Step;
}

/** The entries that are always listed, each with a command in the palette: the transform's own, then its presets. */
export function entriesOf(transform: Transform): Entry[] {
  const { id, commandId = id, title, keywords, suits, presets = [] } = transform;
  const own = { title, keywords, suits, options: {} };
  return [entryFor(transform, own, commandId), ...presets.map((preset) => entryFor(transform, preset, preset.id))];
}

/** The other entries: the declared variants, and one for each choice that no variant or preset stands for. */
export function variantsOf(transform: Transform): Entry[] {
  const { options = {}, variants = [], presets = [] } = transform;
  const declared = new Set([...variants, ...presets].map((variant) => idFor(transform, variant.options)));
  const derived = Object.entries(options)
    .flatMap(([name, option]) => ('choices' in option ? choiceEntries(transform, name, option) : []))
    .filter(({ id }) => !declared.has(id));
  return [...variants.map((variant) => entryFor(transform, variant)), ...derived];
}

/** An entry's title, with an ellipsis if it asks before it runs. */
export function labelOfEntry({ title, step }: Entry): string {
  return wantedOptions(step).length > 0 ? `${title}…` : title;
}

/** `keepLineBreaks` → "Keep line breaks". */
export function labelOf(name: string): string {
  const words = name.replace(/(?<=[a-z])[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** The default is the transform's own row. A list that has a default is not a matter of one choice. */
function choiceEntries(transform: Transform, name: string, option: ChoiceOption | ChoicesOption): Entry[] {
  if (option.type === 'choices' ? option.default?.length : option.unlisted) return [];
  return Object.entries(option.choices)
    .filter(([choice]) => choice !== option.default)
    .map(([choice, meaning]) => ({
      ...entryFor(transform, {
        title: `${transform.title} (${labelOf(name).toLowerCase()}: ${choice})`,
        options: { [name]: option.type === 'choices' ? [choice] : choice },
      }),
      summary: `${meaning}.`,
    }));
}

function entryFor(transform: Transform, { options, ...found }: Variant, id = idFor(transform, options)): Entry {
  return { ...found, id, summary: transform.summary, step: { transform, options } };
}

function idFor({ id }: Transform, options: Arguments): string {
  return `${id} ${JSON.stringify(options)}`;
}
