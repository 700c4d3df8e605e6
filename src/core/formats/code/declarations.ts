import type { Token } from './token';
import { byLine } from './tokenLines';

/** A line that opens with one of these declares nothing. */
const STATEMENT =
  /^(?:return|throw|raise|yield|await|defer|import|from|use|using|package|if|elif|else|for|while|switch|match|case|with|select|where|and|or|on|join)$/i;
const AFTER_NAME = /^(?:[=:;,{}?]|:=)$/;
const BEFORE_NAME = /^(?:[*&[\]]|[<>]+)$/;
const AFTER_NAME_IN_HEAD = /^(?:extends|implements)$/;

/**
 * The name that each line declares, if most lines declare one, as those of an enum, a record or a table do.
 * `typeFollows` holds where it is `count int`, and not `int count`.
 */
export function declaredNames(text: string, tokens: readonly Token[], typeFollows: boolean): Set<Token> {
  const textOf = (token: Token | undefined) => (token ? text.slice(token.start, token.end) : '');
  const declaredOn = (line: readonly Token[]) => {
    if (STATEMENT.test(textOf(line[0]))) return undefined;
    let angles = 0;
    for (const [index, token] of line.entries()) {
      const [written, next] = [textOf(token), textOf(line[index + 1])];
      const isOver = next === '' || AFTER_NAME.test(next) || AFTER_NAME_IN_HEAD.test(next);
      if (token.kind === 'name' && angles === 0 && (typeFollows ? !/^[.(]$/.test(next) : isOver)) return token;
      if (written.startsWith('<')) angles++;
      else if (written.startsWith('>')) angles -= written.length;
      if (token.kind !== 'name' && token.kind !== 'keyword' && angles === 0 && !BEFORE_NAME.test(written)) break;
    }
    return undefined;
  };

  const lines = byLine(
    text,
    tokens.filter(({ kind }) => kind !== 'comment'),
  );
  const named = lines.filter((line) => line.some(({ kind }) => kind === 'name'));
  const declared = named.flatMap((line) => declaredOn(line) ?? []);
  return new Set(2 * declared.length >= named.length ? declared : []);
}
