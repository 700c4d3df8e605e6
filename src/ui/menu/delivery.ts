import { labelOf } from '../../core/run/entries';
import { COMMAND_OPTIONS, readArgument, type Delivery } from '../../core/run/request';
import { BACK, type Dialogue } from '../dialogue';
import { pick } from '../pick';

/** Lets the user change what the run acts on, or where its result goes. */
export async function chooseDelivery(dialogue: Dialogue, name: 'scope' | 'output'): Promise<undefined> {
  const { choices, description } = COMMAND_OPTIONS[name];
  const rows = Object.entries(choices)
    .filter(([value]) => isPossible(dialogue, { ...dialogue.delivery, [name]: value }))
    .map(([value, meaning]) => ({
      label: labelOf(value),
      description: meaning,
      value,
    }));
  const active = rows.find(({ value }) => value === dialogue.delivery[name]);
  const chosen = await pick(dialogue, { title: labelOf(name), placeholder: description, rows, active });
  if (chosen !== BACK) dialogue.delivery = readArgument({ ...dialogue.delivery, [name]: chosen }, []).delivery;
}

function isPossible({ standIn, selected }: Dialogue, { scope, output }: Delivery): boolean {
  if (standIn) return standIn.outputs.includes(output);
  return output !== 'rename' || (selected.selections.length === 1 && scope !== 'line' && scope !== 'document');
}
