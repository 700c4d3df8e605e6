import { quote } from '../../text/wording';
import { isCode, isData, tokensOf } from './index';

/** Why `renamed` cannot take the place of a name, if it cannot. A language's own rename rarely checks. */
export function problemWithName(name: string, renamed: string, language: string | undefined): string | undefined {
  if (renamed.trim() === '') return 'The new name would be empty.';
  if (/[\r\n]/.test(renamed)) return 'The new name would have several lines.';
  if (!isCode(language) || isData(language)) return undefined;
  const kindOf = (text: string) => {
    const [token, ...more] = tokensOf(text, { language, before: '', after: '' }) ?? [];
    return more.length === 0 && token?.start === 0 && token.end === text.length ? token.kind : undefined;
  };
  // What is no name to begin with, as an import's path is not, goes by rules that only the language knows.
  if (kindOf(name) !== 'name' || kindOf(renamed) === 'name') return undefined;
  return `${quote(renamed)} is ${kindOf(renamed) === 'keyword' ? 'a keyword' : 'not one name'} in this language.`;
}
