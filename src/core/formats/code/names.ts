import type { Span } from '../../text/matching';
import { declaredNames } from './declarations';
import type { Grammar } from './grammar';
import { hasTags, isCode, isData, tokensOf, type Surroundings } from './index';
import { keysIn } from './keys';
import { namesInTags, settingsIn } from './labels';
import { familyOf, rulesOf } from './languages';
import { isStretchOfCode } from './stretch';
import type { Token } from './token';

export interface Name extends Span {
  /** Two names in one scope must not become the same. It is the scope as far as neighbouring tokens show it. */
  readonly scope: string;
  /** It is what its line declares, in a list of declarations. */
  readonly isDeclared?: boolean;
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
/** A CSS property that has been pasted into an object, where it can be no subtraction. */
const PASTED_PROPERTY = /(?<=(?:^|[\n{,;])[ \t]{0,80})[a-z]+(?:-[a-z]+)+(?=:)/y;
const IN_BACKTICKS = /^`\w+`$/;

export function namesIn(text: string, reading: Surroundings): Names | Phrases {
  const { language } = reading;
  const family = familyOf(language) ?? '';
  const labels = hasTags(language)
    ? namesInTags(text)
    : family === 'ini'
      ? settingsIn(text, language === 'makefile')
      : [];
  if (labels.length > 0) return asKeys(labels.map(({ start, end }) => ({ start, end, scope: '' })));

  const tokens = isCode(language) ? tokensOf(text, reading) : undefined;
  const rules = tokens && rulesOf(language);
  if (!tokens || !rules || tokens.length === 1) return { comments: [] };
  const areKeys = isData(language);
  if (!(areKeys && tokens.some(({ role }) => role === 'key')) && !isStretchOfCode(text, tokens, rules.isType))
    return { comments: tokens.filter(({ kind }) => kind === 'comment') };
  if (areKeys) return asKeys(keysIn(text, tokens, language));

  const isStylesheet = /^(?:s?css|less)$/.test(family);
  return {
    names: isStylesheet ? namesInStylesheet(text, tokens) : namesInCode(text, tokens, family, rules.grammar),
    areKeys,
    isKeyword: rules.isKeyword,
    isName: (spelling) => tokensOf(spelling, { language, before: '', after: '' })?.length === 1,
  };
}

function asKeys(names: readonly Name[]): Names {
  return { names, areKeys: true, isKeyword: () => false, isName: () => true };
}

function namesInCode(text: string, tokens: readonly Token[], family: string, { typeFollows }: Grammar): Name[] {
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
  const declared = declaredNames(text, tokens, typeFollows === true);
  const isScript = /^(?:java|type)script/.test(family);
  tokens.forEach((token, index) => {
    const { kind, start, end } = token;
    if (family === 'sql' && kind === 'string' && IN_BACKTICKS.test(textAt(index)))
      names.push({ start: start + 1, end: end - 1, scope: scopeAt(index) });
    if (kind !== 'name' || start < (names.at(-1)?.end ?? 0)) return;
    PASTED_PROPERTY.lastIndex = start;
    if (isScript && text[end] === '-' && PASTED_PROPERTY.test(text))
      names.push({ start, end: PASTED_PROPERTY.lastIndex, scope: ':' });
    else names.push({ start, end, scope: scopeAt(index), isDeclared: declared.has(token) });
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
