import { TextwrightError } from '../../core/error';
import { checkExamples, MAX_EXAMPLE_LENGTH, type Pair } from '../../core/learn/examples';
import type { Lesson } from '../../core/learn/lesson';
import type { GivenLine } from '../../worker/lessons';

/** The lines that a step would be given. */
export interface Page {
  readonly lines: readonly GivenLine[];
  readonly texts: readonly string[];
  /** Whether the text goes on after them. */
  readonly isPartial: boolean;
}

/** What some examples make of a page. Until one changes something, there is no lesson. */
export interface Learned {
  readonly page: Page;
  readonly lesson: Lesson | undefined;
}

/** What is known of a line. It is `fresh` until some example changes something. */
export type Standing = 'fresh' | 'example' | 'misfit' | 'doubt' | 'fit';

/** A line in the box, and what the box starts with. */
export interface Draft {
  readonly line: string;
  readonly output: string;
  readonly standing: Standing;
}

/** The examples given so far, and the line that is open as the next. Lines are known by their text. */
export class Worksheet {
  private constructor(
    readonly kept: readonly Pair[],
    readonly draft: Draft,
    /** The lines that were open before, which the key does not come back to. */
    private readonly seen: readonly string[] = [],
  ) {}

  /** Opens the last of these examples or, with none, the first line that can be one. */
  static begin(examples: readonly Pair[], lines: readonly string[]): Worksheet {
    const reopened = Worksheet.reopening(examples);
    if (reopened) return reopened;
    const line = lines.find(canBeExample);
    if (line !== undefined) return new Worksheet([], { line, output: line, standing: 'fresh' });
    if (lines.length === 0) throw new TextwrightError('There is no text to make an example of.');
    throw new TextwrightError(
      `An example can have ${MAX_EXAMPLE_LENGTH} characters, and every line here is longer. ` +
        'Select the parts to change, or pick them out with the option "within".',
    );
  }

  private static reopening(examples: readonly Pair[]): Worksheet | undefined {
    const last = examples.at(-1);
    return last && new Worksheet(examples.slice(0, -1), { line: last[0], output: last[1], standing: 'example' });
  }

  /** The examples, with this in the box. A line that was only opened is not one. */
  examples(output: string): readonly Pair[] {
    const { line, standing } = this.draft;
    return standing === 'example' || output !== this.draft.output ? [...this.kept, [line, output]] : this.kept;
  }

  /** The examples on going to the next line, which says that the box is right. A misfit stays without being told to. */
  confirmed(output: string): readonly Pair[] {
    return this.draft.standing === 'misfit' ? this.examples(output) : [...this.kept, [this.draft.line, output]];
  }

  /** Goes on to a line, with what the examples make of it. */
  opening(line: string, examples: readonly Pair[], lines: readonly string[], lesson: Lesson | undefined): Worksheet {
    const others = examples.filter(([other]) => other !== line);
    const index = lines.indexOf(line);
    const output = new Map(examples).get(line) ?? lesson?.results[index] ?? line;
    const standing = standingsOf(examples, lesson)(line, index);
    return new Worksheet(others, { line, output, standing }, [...this.seen, this.draft.line]);
  }

  /** The same, with what has been typed. */
  holding(output: string): Worksheet {
    return output === this.draft.output
      ? this
      : new Worksheet(this.kept, { ...this.draft, output, standing: 'example' }, this.seen);
  }

  /** Without the open line, and with the example before it open again. */
  back(): Worksheet | undefined {
    return Worksheet.reopening(this.kept);
  }

  /** The next line that does not fit, or else one in doubt. With nothing learned yet, simply the next. */
  nextLine(lines: readonly string[], lesson: Lesson | undefined): string | undefined {
    const inQuestion = lesson && [...lesson.misfits, ...lesson.doubts].flatMap((index) => lines[index] ?? []);
    const done = new Set([...this.seen, this.draft.line, ...this.kept.map(([line]) => line)]);
    return (inQuestion ?? lines).find((line) => !done.has(line) && canBeExample(line));
  }
}

export function changesSomething(examples: readonly Pair[]): boolean {
  return examples.some(([line, output]) => line !== output);
}

/** A doubt about most lines is one about the rule, and any of them settles it. To mark them all would say nothing. */
export function withTellingDoubts(lesson: Lesson): Lesson {
  const { doubts, results, misfits } = lesson;
  return doubts.length * 2 >= results.length - misfits.length ? { ...lesson, doubts: doubts.slice(0, 1) } : lesson;
}

/** Tells the standing of a line, which is at `index` among those that the lesson is about. */
export function standingsOf(examples: readonly Pair[], lesson: Lesson | undefined) {
  const [given, misfits, doubts] = [new Map(examples), new Set(lesson?.misfits), new Set(lesson?.doubts)];
  return (line: string, index: number): Standing => {
    if (given.has(line)) return 'example';
    if (!lesson) return 'fresh';
    return misfits.has(index) ? 'misfit' : doubts.has(index) ? 'doubt' : 'fit';
  };
}

export function canBeExample(line: string): boolean {
  try {
    checkExamples([[line, '']]);
    return true;
  } catch (error) {
    if (error instanceof TextwrightError) return false;
    throw error;
  }
}
