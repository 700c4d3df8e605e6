import { isSeam } from './shapes';

const AT_TOKEN_EDGE = 0.8;
const INSIDE_WORD = 2;
const STRAY_CHARACTER = 1.5;
const ACROSS_TOKENS = 1.2;
const SEVERAL_TOKENS = /[^\s.,;:/\\][\s.,;:/\\]+[^\s.,;:/\\]/;

/**
 * What speaks against finding a stretch of a text by counting characters. People count inside one word or number. A
 * count that ends where a token does, or that runs past a delimiter, mostly fits by chance.
 */
export function sliceDoubt(text: string, start: number, end: number): number {
  const atEdges = [start, end].filter((at) => at > 1 && at < text.length - 1 && !isSeam(text, at)).length;
  const [isHead, isTail] = [start === 0, end === text.length];
  const isTrim = start <= 1 && end >= text.length - 1;
  const counted = isHead || (!isTail && end < text.length - start) ? text.slice(0, end) : text.slice(start);
  const startsInWord = !isTail && /^[a-z]{2}$/i.test(text.slice(Math.max(0, start - 1), start + 1)) && start > 0;
  return (
    AT_TOKEN_EDGE * atEdges +
    (end - start === 1 && start > 0 ? STRAY_CHARACTER : 0) +
    (startsInWord ? INSIDE_WORD : 0) +
    (!isTrim && SEVERAL_TOKENS.test(counted) ? ACROSS_TOKENS : 0)
  );
}
