import { checkExamples, MAX_EXAMPLE_LENGTH, MAX_EXAMPLES } from '../../learn/examples';
import { learn, type Learned } from '../../learn/learn';
import { LINES_SURVEYED, survey } from '../../learn/sampling';
import { tellProgram } from '../../learn/wording';
import { defineTransform, type Transform } from '../../run/transform';
import { byteOrderMarkOf, linesOf, mapLines } from '../../text/lines';
import { isBlank } from '../../text/whitespace';
import { count } from '../../text/wording';
import { meansOf } from './means';

/** Makes the transform, whose programs may use the others. */
export function byExampleWith(others: readonly Transform[]): Transform {
  return defineTransform({
    id: 'byExample',
    title: 'Transform by Example',
    summary: 'Rewrites every line the way that your examples show.',
    details:
      'It learns the simplest program that gives every example: constants and pieces of the line, in another case, ' +
      'or as a reformatted date, time or number; or one or two other transforms. ' +
      `The first ${LINES_SURVEYED} lines help to choose between programs. ` +
      'Blank lines stay, and so does indentation unless an example drops it. ' +
      'A line that the program does not fit stays, and is counted in a note. ' +
      `It takes up to ${MAX_EXAMPLES} examples of up to ${MAX_EXAMPLE_LENGTH} characters a side.`,
    keywords: [
      'flash fill',
      'learn from example',
      'show an example',
      'infer pattern',
      'guess',
      'autofill',
      'demonstrate',
      'before and after',
      'rearrange',
      'do the same to the rest',
      'one example',
      'pattern from example',
    ],
    lastResort: true,
    options: {
      examples: {
        type: 'pairs',
        required: true,
        areExamples: true,
        description: 'Lines, each with what it should become.',
      },
    },
    examples: [
      {
        input: 'Ana Ruiz\nBo Lindqvist',
        options: { examples: { 'Ana Ruiz': 'Ruiz, A.' } },
        output: 'Ruiz, A.\nLindqvist, B.',
      },
      {
        input: 'user_id\ncreated_at',
        options: { examples: { user_id: 'userId: row.user_id,' } },
        output: 'userId: row.user_id,\ncreatedAt: row.created_at,',
      },
    ],
    prepare({ examples }, { locale, note }) {
      const pairs = checkExamples(examples);
      const surveyed: string[] = [];
      let learned: Learned | undefined;
      let [pieces, misfits] = [0, 0];
      const shown = new Set(pairs.map(([line]) => line));
      const withoutMark = (text: string) => text.slice(shown.has(text) ? 0 : byteOrderMarkOf(text).length);
      return {
        survey(text) {
          pieces++;
          survey(surveyed, linesOf(withoutMark(text)));
        },
        rewrite(text) {
          const { program, rewrite } = (learned ??= learn(pairs, surveyed, meansOf(others, locale)));
          const result = mapLines(text, (whole) => {
            const line = withoutMark(whole);
            const rewritten = isBlank(line) ? line : rewrite(line);
            if (rewritten === undefined) misfits++;
            return whole.slice(0, whole.length - line.length) + (rewritten ?? line);
          });
          if (--pieces > 0) return result;
          if (program.kind === 'steps') note(`That is ${tellProgram(program)}.`);
          if (misfits > 0) note(`${count(misfits, 'line')} did not fit the examples, and stayed.`);
          return result;
        },
      };
    },
  });
}
