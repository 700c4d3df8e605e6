import type { Span } from '../../text/matching';
import { isCode, isData, tokensOf, type Surroundings } from './index';
import { keysIn } from './keys';
import { familyOf, rulesOf } from './languages';
import { isStretchOfCode } from './stretch';
import type { Token } from './token';

export interface Name extends Span {
  /** Two names in one scope must not become the same. It is the scope as far as neighbouring tokens show it. */
  readonly scope: string;
  /** How to write a new spelling here, if not as it is. */
  readonly write?: ((spelling: string) => string) | undefined;
}

/** The names in a stretch of code that are its author's to choose. */
export interface Names {
  readonly names: readonly Name[];
  readonly areKeys: boolean;
  readonly isKeyword: (word: string) => boolean;
  /** Whether the language would read this as one name. */
  readonly isName: (spelling: string) => boolean;
}

/** Names or phrases that are no code, though there may be comments among them. */
export interface Phrases {
  readonly comments: readonly Span[];
}

const MEMBER_MARK = /^(?:\??\.|&\.|\??->|::)$/;

export function namesIn(text: string, reading: Surroundings): Names | Phrases {
  const { language } = reading;
  const tokens = isCode(language) ? tokensOf(text, reading) : undefined;
  const rules = tokens && rulesOf(language);
  if (!tokens || !rules || tokens.length === 1) return { comments: [] };
  const areKeys = isData(language);
  if (!(areKeys && tokens.some(({ role }) => role === 'key')) && !isStretchOfCode(text, tokens))
    return { comments: tokens.filter(({ kind }) => kind === 'comment') };
  if (areKeys) return { names: keysIn(text, tokens, language), areKeys, isKeyword: () => false, isName: () => true };

  const isStylesheet = /^(?:s?css|less)$/.test(familyOf(language) ?? '');
  return {
    names: isStylesheet ? namesInStylesheet(text, tokens) : namesInCode(text, tokens),
    areKeys,
    isKeyword: rules.isKeyword,
    isName: (spelling) => tokensOf(spelling, { language, before: '', after: '' })?.length === 1,
  };
}

function namesInCode(text: string, tokens: readonly Token[]): Name[] {
  const textAt = (index: number) => {
    const token = tokens[index];
    return token ? text.slice(token.start, token.end) : '';
  };
  const scopeAt = (index: number) => {
    const previous = textAt(index - 1);
    if (MEMBER_MARK.test(previous)) return `${textAt(index - 2)}.`;
    const next = textAt(index + 1);
    const isLabel = next === ':' ? /^[{(,]$/.test(previous) : next === '=' && /^[(,]$/.test(previous);
    return isLabel ? ':' : '';
  };
  const names: Name[] = [];
  tokens.forEach(({ kind, start, end }, index) => {
    if (kind === 'name') names.push({ start, end, scope: scopeAt(index) });
  });
  return names;
}

/**
 * Classes, ids and variables are the author's; properties and their values are not. But bare declarations with none of
 * the first are on their way to another language, as `fontSize` is.
 */
function namesInStylesheet(text: string, tokens: readonly Token[]): Name[] {
  const names = tokens.filter(({ kind }) => kind === 'name');
  const own = names.filter(({ start }) =>
    /^(?:[.#%].|.?(?:--|[$@]))/.test(text.slice(Math.max(0, start - 1), start + 2)),
  );
  const chosen = own.length > 0 || text.includes('{') ? own : names.filter(({ role }) => role === 'key');
  return chosen.map(({ start, end }) => ({ start, end, scope: /[.#]/.exec(text.charAt(start - 1))?.[0] ?? '' }));
}
