import { checkOutputLength } from '../limits';
import { escapeRegex } from './regex';

/**
 * Reads a template such as `{n}. {line}` once, and returns a function that fills it in. Only the given names are
 * placeholders, so other braces need no escaping, and values are never read as templates.
 */
export function parsePlaceholders<const Name extends string>(
  template: string,
  names: readonly [Name, ...Name[]],
): (values: Readonly<Record<Name, string>>) => string {
  const [opening = '', ...rest] = template.split(new RegExp(`\\{(${names.map(escapeRegex).join('|')})\\}`));
  const slots = rest.flatMap((name, index) =>
    index % 2 ? [] : [{ name: name as Name, after: rest[index + 1] ?? '' }],
  );
  return (values) => {
    let result = opening;
    for (const { name, after } of slots) {
      result += values[name] + after;
      checkOutputLength(result.length);
    }
    return result;
  };
}
