import { writeJson, type JsonDocument, type JsonValue } from '../../formats/json/tree';
import type { NumberOption } from '../../run/options';
import type { Rewrite, StepContext } from '../../run/transform';
import { isBlank } from '../../text/whitespace';

export const JSON_INDENT = {
  type: 'integer',
  min: 0,
  max: 16,
  default: 2,
  description: 'Spaces for each level; 0 writes one line.',
} as const satisfies NumberOption;

/** Every converter reads into one lossless tree of values, and writes from it. */
export function conversion(
  read: (text: string) => JsonDocument,
  write: (value: JsonValue, source: string) => string,
  { note }: StepContext,
): Rewrite {
  return (text) => {
    if (isBlank(text)) return text;
    const { value, hasComments } = read(text);
    const result = write(value, text);
    if (hasComments) note('The comments were dropped.');
    return result;
  };
}

export function asJson(indent: number): (value: JsonValue) => string {
  return (value) => writeJson(value, ' '.repeat(indent));
}
