import { labelOf } from '../../core/run/entries';
import { COMMAND_OPTIONS, readArgument } from '../../core/run/request';
import { BACK, type Dialogue } from '../dialogue';
import { pick } from '../pick';

/** Lets the user change what the run acts on, or where its result goes. */
export async function chooseDelivery(dialogue: Dialogue, name: 'scope' | 'output'): Promise<undefined> {
  const { choices, description } = COMMAND_OPTIONS[name];
  const possible: readonly string[] | undefined = dialogue.standIn?.outputs;
  const rows = Object.entries(choices)
    .filter(([value]) => possible?.includes(value) ?? true)
    .map(([value, meaning]) => ({
      label: labelOf(value),
      description: meaning,
      value,
    }));
  const active = rows.find(({ value }) => value === dialogue.delivery[name]);
  const chosen = await pick(dialogue, { title: labelOf(name), placeholder: description, rows, active });
  if (chosen !== BACK) dialogue.delivery = readArgument({ ...dialogue.delivery, [name]: chosen }, []).delivery;
}
