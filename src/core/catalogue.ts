import { TextwrightError } from './error';
import type { Family, Transform } from './run/transform';
import { unknownName } from './text/wording';
import { caseFamily } from './transforms/case';
import { cleanFamily } from './transforms/clean';
import { dataFamily } from './transforms/data';
import { encodeFamily } from './transforms/encode';
import { exampleFamilyWith, lessonWith } from './transforms/example';
import { insertFamily } from './transforms/insert';
import { linesFamily } from './transforms/lines';
import { markupFamily } from './transforms/markup';
import { numbersFamily } from './transforms/numbers';
import { replaceFamily } from './transforms/replace';
import { reportsFamily } from './transforms/reports';
import { splitFamily } from './transforms/split';
import { tablesFamily } from './transforms/tables';
import { whitespaceFamily } from './transforms/whitespace';

const written: readonly Family[] = [
  caseFamily,
  cleanFamily,
  whitespaceFamily,
  replaceFamily,
  splitFamily,
  tablesFamily,
  linesFamily,
  encodeFamily,
  dataFamily,
  markupFamily,
  numbersFamily,
  insertFamily,
  reportsFamily,
];

/** Transform by Example may explain its examples by any of the others. */
const others = written.flatMap((family) => family.transforms);

export const families: readonly Family[] = [...written, exampleFamilyWith(others)];

/**
 * What `byExample` learns from these examples and would do to these lines. It throws the `TextwrightError` that the
 * transform would. Learning takes too long for the extension host's thread.
 */
export const lessonFrom = lessonWith(others);

export const catalogue: readonly Transform[] = families.flatMap((family) => family.transforms);

const byId = new Map(catalogue.map((transform) => [transform.id, transform]));

export function transformById(id: string): Transform {
  const transform = byId.get(id);
  if (!transform) throw new TextwrightError(unknownName('transform', id, [...byId.keys()]));
  return transform;
}
