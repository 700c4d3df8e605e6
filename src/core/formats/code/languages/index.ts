import { commentMarksOf } from '../commentMarks';
import type { Grammar } from '../grammar';
import { compileRules, type Rules } from '../rules';
import { c, cpp, csharp, go, java, kotlin, rust, swift } from './cFamily';
import { css, less, scss } from './css';
import { json, toml } from './data';
import { javascript, typescript, typescriptReact } from './javascript';
import * as others from './others';
import { python } from './python';
import { php, ruby, sql } from './scripting';
import { shell } from './shell';
import { yaml } from './yaml';

/** Each family of languages: its grammar, and the VS Code ids of its members beyond its own name. */
const FAMILIES = {
  javascript: [javascript, 'javascriptreact'],
  typescript: [typescript],
  typescriptreact: [typescriptReact],
  python: [python, 'starlark'],
  c: [c, 'objective-c'],
  cpp: [cpp, 'cuda-cpp objective-cpp'],
  csharp: [csharp],
  java: [java],
  kotlin: [kotlin],
  go: [go],
  rust: [rust],
  swift: [swift],
  ruby: [ruby, 'crystal'],
  php: [php],
  sql: [sql, 'mysql postgres plsql sqlite'],
  shellscript: [shell],
  css: [css, 'postcss'],
  scss: [scss, 'sass'],
  less: [less],
  json: [json, 'jsonc json5 jsonl snippets'],
  yaml: [yaml, 'dockercompose github-actions-workflow'],
  toml: [toml],
  dart: [others.withDollars],
  groovy: [others.withDollarsInDoubleQuotes, 'scala julia'],
  elixir: [others.withHashBraces, 'coffeescript'],
  terraform: [others.terraform, 'terraform-vars hcl nix'],
  lua: [others.lua, 'luau'],
  perl: [others.perl, 'raku perl6'],
  powershell: [others.powershell],
  lisp: [others.lisp, 'clojure commonlisp elisp emacs-lisp scheme racket'],
  vb: [others.basic, 'vba bat'],
  ini: [others.lineBased, 'properties dotenv dockerfile makefile pip-requirements nginx'],
  prose: [
    others.prose,
    'html xml xsl svg markdown vue vue-html svelte astro handlebars razor aspnetcorerazor jinja twig django-html ' +
      'jade pug latex tex bibtex doctex',
  ],
  proseWithCommentLines: [others.proseWithCommentLines, 'git-commit git-rebase ignore restructuredtext vim viml'],
  general: [others.general],
} satisfies Record<string, readonly [() => Grammar, string?]>;

export type Family = keyof typeof FAMILIES;

const families = new Map<string | undefined, Family | undefined>();
const compiled = new Map<string | undefined, Rules>();

/** `undefined` for a language of which not even the comment marks are known. */
export function familyOf(language: string | undefined): Family | undefined {
  if (language !== undefined && !families.has(language) && commentMarksOf(language)) {
    const names = Object.keys(FAMILIES) as Family[];
    const family = names.find((name) => name === language || FAMILIES[name][1]?.split(' ').includes(language));
    families.set(language, family ?? 'general');
  }
  return families.get(language);
}

export function rulesOf(language: string | undefined): Rules | undefined {
  const [family, marks] = [familyOf(language), commentMarksOf(language)];
  if (family && marks && !compiled.has(language)) compiled.set(language, compileRules(FAMILIES[family][0](), marks));
  return compiled.get(language);
}
