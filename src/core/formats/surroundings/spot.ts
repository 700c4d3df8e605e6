import { toLf } from '../../text/lineEndings';
import type { Surroundings, Token } from '../code';
import { landmarksOf, safeStart } from './landmarks';

/** How much is read on each side, so that the answer costs a menu only a few milliseconds. */
const SIDE = { before: 30_000, after: 2000 };

/** The tokens up to a spot in a document, in the language that holds there: a Markdown fence's own inside one. */
export interface Spot {
  readonly language: string | undefined;
  readonly text: string;
  readonly offset: number;
  /** Those that start at or before the spot. */
  readonly tokens: readonly Token[];
}

/** Reads the spot between `before` and `after`. */
export function spotBetween({ language, before, after }: Surroundings): Spot {
  const near = before.slice(-SIDE.before);
  const lead = toLf(near.length < before.length ? near.slice(safeStart(near, language)) : near);
  return spotIn(lead + toLf(after.slice(0, SIDE.after)), lead.length, language);
}

/** Whether a spot is in or beside a name in code. */
export function isAtName({ tokens, offset }: Spot): boolean {
  return tokens.slice(-2).some(({ kind, role, end }) => kind === 'name' && role !== 'key' && offset <= end);
}

function spotIn(text: string, offset: number, language: string | undefined): Spot {
  const { tokens, embedded } = landmarksOf(text, language);
  const part = embedded.find(({ start, end }) => start <= offset && offset <= end);
  if (part) return spotIn(text.slice(part.start, part.end), offset - part.start, part.language);
  return { language, text, offset, tokens: tokens.filter(({ start }) => start <= offset) };
}
