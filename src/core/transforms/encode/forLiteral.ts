import type { Escaping } from '../../formats/surroundings/escaping';
import type { Step } from '../../run/steps';
import { replaceMany } from '../replace/replaceMany';
import { escape } from './escape';

/** The steps that escape a text so. Replacements that would find nothing in `text` are left out, as they would say so. */
export function escapeSteps({ dialect, pairs }: Escaping, text?: string): Step[] {
  const replaces = pairs && (!dialect || Object.keys(pairs).some((found) => text?.includes(found) ?? true));
  return [
    ...(dialect ? [{ transform: escape, options: { language: dialect } }] : []),
    ...(replaces ? [{ transform: replaceMany, options: { pairs } }] : []),
  ];
}
