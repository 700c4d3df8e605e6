import { errorAt } from '../../error';
import { checkOutputLength } from '../../limits';
import type { JsonValue } from '../json/tree';
import { checkDistinct } from '../json/values';

/** Writes an object that was read from `source`, which errors point into. */
export function writeQuery(root: JsonValue, source: string): string {
  const refusal = ({ offset = 0 }: JsonValue, what: string) => errorAt(source, offset, `A query cannot hold ${what}.`);
  if (root.kind !== 'object') throw refusal(root, 'anything but an object of names and values');
  checkDistinct(root.members, source, 'this conversion');

  let length = 0;
  const pairs = root.members.flatMap(({ name, value }) => {
    const items = value.kind === 'array' ? value.items : [value];
    if (items.length === 0) throw refusal(value, 'an empty array');
    return items.map((item) => {
      if (item.kind === 'null') throw refusal(item, 'a null');
      if (item.kind === 'object' || item.kind === 'array') throw refusal(item, `a nested ${item.kind}`);
      const written = item.kind === 'number' ? item.written : String(item.value);
      if (!name.isWellFormed() || !written.isWellFormed()) throw refusal(item, 'half of a character');
      checkOutputLength((length += name.length + written.length));
      return [name, written];
    });
  });
  return new URLSearchParams(pairs).toString();
}
