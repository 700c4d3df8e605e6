import type { Dialogue } from '../dialogue';
import type { Question } from '../prompts/question';
import type { Marks } from './marks';
import type { Tutor } from './tutor';

/** What lasts from the first example to the last. */
export interface Classroom {
  readonly dialogue: Dialogue;
  readonly question: Question;
  readonly tutor: Tutor;
  readonly marks: Marks;
}
