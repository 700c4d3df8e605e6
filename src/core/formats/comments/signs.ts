// What a line of a comment is, judged by itself. All take the line without its comment mark and indentation.

const TOOLS =
  'eslint|tslint|stylelint|oxlint|biome|deno-(?:lint|fmt)|prettier|dprint|markdownlint|clang-(?:format|tidy)|cppcheck|yamllint|swiftlint|ktlint';
const SETTINGS =
  'type|pylint|pyright|mypy|flake8|ruff|fmt|isort|yapf|pragma|(?:en)?coding|vim?|ex|rubocop|frozen_string_literal|typed|phpcs|cspell|spell-checker|tslint|swiftlint|lint|yaml-language-server|ignore(?:_for_file)?|webpack\\w+';
const DIRECTIVE = new RegExp(
  [
    String.raw`^(?:(?:${TOOLS})(?:-[a-z]+| off| on| [\w@/-]+:)|(?:${SETTINGS}) ?[:=]|go:\w|\+build |(?:istanbul|c8|v8|node:coverage) (?:ignore|disable|enable)`,
    String.raw`(?:js[hl]int|globals?|exported) [\w$]+(?:[,:]|$)|(?:noqa|nosec|nolint|NOLINT\w*|NOSONAR|noinspection|shellcheck|hadolint|ReSharper)\b|#?(?:end)?region\b(?: [A-Z]|$)`,
    String.raw`@(?:ts-|flow|jsx|jest-|vitest-|vite-|ngInject|formatter:|phpstan-|psalm-|__)|\$Flow|#__|[#@] ?source(?:Mapping)?URL=|<(?:reference|amd-)|SPDX-|MARK:|syntax=|export \w+$`,
    String.raw`Code generated .* DO NOT EDIT|\$Id)|-\*-`,
  ].join('|'),
);

const CODE_SPAN = /`[^`]*`|\{@[^{}]*\}|<c(?:ode)?>[^<]*<\/c(?:ode)?>/g;
const STRING = /"[^"]*"|(?<!\w)'[^']*'/g;
const RUN_OF_WORDS = /(?:(?:^| )\p{L}[\p{L}'’-]*[,.:;]?(?= |$)){4}|[\u3040-\u9fff]{4}/u;
const SURELY_CODE =
  /^(?:#\s*(?:include|define|undef|if|ifn?def|else|endif|pragma)\b|(?:const|let|var) (?:[\w$]+ ?[=:;]|[[{])|(?:if|for|while|switch|catch) ?\(.*[){;]$|(?:def|function|func|fn) [\w$]+\(|from [\w.]+ import |import .* from ['"]|[$%] [a-z.]|\/\/|\/\*|\})|\{$/;
const LIKELY_CODE = new RegExp(
  [
    String.raw`^(?:[\w$*]+ |(?:[\w$*]+ ){2}(?=.*[;,(]$))?[\w$.*>[\]'"-]+ ?(?:[-+*/|&:?]?=|=>|<-)(?: |[\w"'([{])`,
    String.raw`^(?:(?:await|new|return|throw|raise|yield) )?[\w$.:!>-]+\(.*[(),;]$|^[\w$.:]+\($|^\.\w+\(`,
    String.raw`^(?:return|break|continue|pass|else:?|try:|finally:|end|fi|done|import [\w.]+(?: as \w+)?);?$`,
    String.raw`^(?:(?:if|elif|for|while|with|except|class) .*[(_.=<>[].*|class \w+|for \w+ in \w+|if (?:not )?\w+):$`,
    String.raw`^(?:return|throw|import|use|using|package|int|char|void|goto)\b.*;$|[)\]"'\d+];$|^\S+[_.]\S+;$|; (?:then|do)$`,
    String.raw`^(?:""|[\w$]+): ?(?:""|[\d.]+|true|false|null|\[.*),?$|^"",?$|^[[{].*[\]}],$| (?:&&|\|\||===?|!==?|=>|--?>|→) `,
    String.raw`^(?:npm|npx|yarn|pip3?|sudo|curl|git|cargo|docker|apt-get|export|echo) [^,]*[^.,]$`,
  ].join('|'),
);
const SIGNS = /[!#-&(-+/<-@[-^{-~]/g;
/** Code is never this long on one line, and the patterns for it are not linear. */
const LONGEST_CODE = 300;

const BANNER = /^[^\p{L}\p{N}]+$|^([-=*#~_/+<>])\1\1|([-=*#~_/+])\2\2$|^[-=]{2} .* [-=]{2}$|[\u2500-\u259f]|\s[*#|]$/u;
const COLUMNS = /\S(?:\t| {3})|[^\s.!?:;)"'”’] {2}\S.*[^\s.!?:;)] {2}\S| \| .* \| /;

/** A line for a linter, a compiler or an editor. */
export function isDirective(line: string): boolean {
  return DIRECTIVE.test(line);
}

export function readsAsWords(line: string): boolean {
  return RUN_OF_WORDS.test(line);
}

export function looksLikeCode(line: string): boolean {
  if (line.length > LONGEST_CODE) return false;
  const bare = line.replace(CODE_SPAN, 'code').replace(STRING, '""');
  const statement = bare.replace(/ +(?:\/\/|#) .*/, '');
  const isMostlySigns = 2 * (statement.match(SIGNS)?.length ?? 0) > statement.length;
  return SURELY_CODE.test(statement) || ((isMostlySigns || LIKELY_CODE.test(statement)) && !readsAsWords(statement));
}

/** A rule, a banner, a side of a box, or a row laid out in columns. */
export function isDrawn(line: string): boolean {
  return BANNER.test(line) || COLUMNS.test(line);
}
