import type { Dialect, ProseBlock } from './blocks';

// What a format has to say of each line, for `indentedProse` to find its paragraphs.

/** Tells of each line in turn whether it is still inside a sample of code. */
export type Sample = (content: string, indent: number) => boolean;

/** What a format makes of a line. With no field set it is prose, and goes on from the line before. */
export interface Role {
  /** It is not prose at all. */
  readonly stays?: boolean;
  /** It is prose that keeps its line. */
  readonly isHeading?: boolean;
  /** It starts a paragraph, whose prose begins after this. */
  readonly marker?: string;
  /** How much further than this line the paragraph's later ones are indented, unless the second shows otherwise. */
  readonly hanging?: string;
  /** The next line does not go on from it. */
  readonly ends?: boolean;
  /** What is indented under it is prose, or a list of `arguments`. Anything else that is indented is a sample. */
  readonly holds?: 'prose' | 'arguments';
  /** The sample that follows it. */
  readonly sample?: Sample;
}

export interface Surroundings {
  /** The line that this one could go on from. */
  readonly previous: string | undefined;
  readonly next: string;
  readonly indent: number;
  readonly nextIndent: number;
  /** That line is part of an item: of a list, a doc tag or a term. */
  readonly isInItem: boolean;
  readonly isAmongArguments: boolean;
}

export interface LineRules extends Dialect {
  readonly kind: ProseBlock['kind'];
  readonly roleOf: (content: string, surroundings: Surroundings) => Role;
}

/** The lines that follow, up to and with the one that closes them. */
export function sampleUpTo(closer: RegExp): Sample {
  let isClosed = false;
  return (content) => {
    if (isClosed) return false;
    isClosed = closer.test(content);
    return true;
  };
}

export function sampleUnder(indent: number): Sample {
  return (content, own) => content === '' || own > indent;
}
