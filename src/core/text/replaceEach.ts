import { TextBuilder } from './builder';

/**
 * `String.replace` for a global regex that matches no empty text. The engine's own gathers every match before it
 * calls back; this holds one at a time and stops at the output limit.
 */
export function replaceEach(text: string, regex: RegExp, replace: (match: RegExpExecArray) => string): string {
  const result = new TextBuilder();
  let copied = 0;
  for (;;) {
    regex.lastIndex = copied;
    const match = regex.exec(text);
    if (!match) return result.add(text.slice(copied)).toString();
    result.add(text.slice(copied, match.index)).add(replace(match));
    copied = match.index + match[0].length;
  }
}
