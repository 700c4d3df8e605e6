import type { Pair } from '../../learn/examples';
import { lessonOf, type Lesson } from '../../learn/lesson';
import type { Family, Transform } from '../../run/transform';
import { byExampleWith } from './byExample';
import { meansOf } from './means';

export function exampleFamilyWith(others: readonly Transform[]): Family {
  return { title: 'By example', transforms: [byExampleWith(others)] };
}

export function lessonWith(others: readonly Transform[]) {
  return (examples: readonly Pair[], lines: readonly string[], locale?: string): Lesson =>
    lessonOf(examples, lines, meansOf(others, locale));
}
