import type { Problem } from '../../problem';
import type { Parts, Source } from '../parts';
import type { Scope } from '../scopes';

const MAX_SCOPES = 14;
const SOURCES_OF_A_SCOPE = 3;
const SEVERAL_TOKENS = /\w\W+\w|[a-z][A-Z]|_|[\x80-\uffff]/;

/** The parts that hold several tokens, and that the first example's output takes from at both their ends. */
export function wideSources({ examples }: Problem, parts: Parts): Source[] {
  const output = examples[0]?.output.toLowerCase() ?? '';
  const isUsed = ({ text }: Scope) => {
    const initials = text.toLowerCase().match(/(?<![\da-z\x80-\uffff])[\da-z\x80-\uffff]/g) ?? [];
    return SEVERAL_TOKENS.test(text) && initials.every((initial) => output.includes(initial));
  };
  const scopes = parts.scopes.filter((scope, index) => index === 0 || isUsed(scope));
  scopes.sort((a, b) => b.text.length - a.text.length);
  return scopes.slice(0, MAX_SCOPES).flatMap((scope) => parts.sources(scope).slice(0, SOURCES_OF_A_SCOPE));
}
