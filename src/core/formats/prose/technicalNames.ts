import { ALPHANUMERIC, ATTACHED, kindAt } from '../../text/kinds';
import type { Span } from '../../text/matching';

/** Every technical name holds one of these, and ordinary prose has few. */
const SIGN = /[./\\_@$#%{-][\w.]|v\d|\(\)|=[\w"']/g;
/** What a program fills in: `{name}`, `${count}`, `%s`. */
const PLACEHOLDER = /(?<![\w}])\{[\w.]{1,40}\}|(?<![\w%])%(?:\d\$)?[sdif](?!\w)/y;
const IN_NAME = './\\_@$#~%+=-';
const LONGEST = 300;

const ENDINGS =
  'md txt json ya?ml toml xml html? s?css [cm]?[jt]sx? py rb go rs java kt swift php cs cpp c h sh sql csv log lock ' +
  'pdf docx? xlsx? png jpe?g gif svg zip gz exe dll ini conf env com org net edu gov io dev uk de';
const FILE_OR_DOMAIN = new RegExp(String.raw`\w\.(?:${ENDINGS.replaceAll(' ', '|')})(?![\w.])`, 'i');
/** `console.log`, but neither `e.g` nor `Ph.D` nor `J.Smith`. */
const DOTTED = /^(?!(?:mrs?|ms|dr|st|no|vs|etc)\.)[^.]*(?:[^.]{2}\.[a-z][^.]|[a-z][^.]{2}\.[A-Z][a-z]+[A-Z.])/;
const PATH =
  /^(?:\.{0,2}|~|@[\w-]+|\$\w+|src|lib|bin|dist|docs|usr|etc|var|tmp|origin|text|application|image)\/[\w.]|\\[\w.]|\w\/.*\/$/;
/** `--force`, `-v`, `.gitignore`, `$HOME`, `@ann`, `#fff`, `v2`, `key=value` and `run()`. */
const MARKED = /^(?:--?[a-z][\w-]*$|--[a-z]|[.$@#][a-z_]|v\d+\b|\d[\d.]*\.x\b)|\w=(?:\w|$)|\w@\w|\(\)$/i;
const SNAKE = /[^\W_]_+[^\W_]|^__\w+__$/;

/**
 * File names, paths, domains, versions, flags, placeholders and names from code. Their case is part of what they mean. Addresses
 * with a scheme or an `@` between two names are another reader's.
 */
export function* findTechnicalNames(text: string): Iterable<Span> {
  // A lone name with underscores was selected to be recased.
  const hasWords = /\s/.test(text);
  for (let from = 0; ;) {
    SIGN.lastIndex = from;
    const found = SIGN.exec(text);
    if (!found) return;
    PLACEHOLDER.lastIndex = found.index;
    if (PLACEHOLDER.test(text)) {
      yield { start: found.index, end: (from = PLACEHOLDER.lastIndex) };
      continue;
    }
    let start = found.index;
    while (start > from && isInName(text, start - 1)) start--;
    let end = found.index;
    while (isInName(text, end)) end++;
    if (text.startsWith('()', end) && end > start) end += 2;
    from = Math.max(end, found.index + 1);
    while (end > start && '.-'.includes(text.charAt(end - 1))) end--;
    if (end - start > LONGEST) continue;
    // Dots and hyphens in a row are the sentence's: `so...then`, `this--that`.
    for (const { 0: name, index } of text.slice(start, end).matchAll(/(?:^--|\.\.\/|(?!\.\.|--)[^])+|\.+|-+/g)) {
      if (isTechnical(name, hasWords)) yield { start: start + index, end: start + index + name.length };
    }
  }
}

function isInName(text: string, offset: number): boolean {
  return (
    offset < text.length &&
    ((kindAt(text, offset) & (ALPHANUMERIC | ATTACHED)) !== 0 || IN_NAME.includes(text.charAt(offset)))
  );
}

function isTechnical(name: string, hasWords: boolean): boolean {
  return (
    FILE_OR_DOMAIN.test(name) ||
    DOTTED.test(name) ||
    PATH.test(name) ||
    MARKED.test(name) ||
    (hasWords && SNAKE.test(name))
  );
}
