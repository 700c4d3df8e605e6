import { commentMarksOf } from './commentMarks';

/** What people write after a fence's mark, by the language id that they mean. */
const ALIASES: Readonly<Record<string, string>> = {
  javascript: 'js mjs cjs node',
  javascriptreact: 'jsx',
  typescript: 'ts mts cts',
  typescriptreact: 'tsx',
  python: 'py py3 python3',
  shellscript: 'sh bash zsh ksh shell',
  csharp: 'c# cs',
  fsharp: 'f# fs',
  c: 'h',
  cpp: 'c++ cc cxx hpp',
  'objective-c': 'objc',
  go: 'golang',
  rust: 'rs',
  ruby: 'rb',
  kotlin: 'kt kts',
  yaml: 'yml',
  jsonl: 'ndjson',
  sql: 'psql postgresql pgsql tsql',
  powershell: 'ps1 pwsh',
  bat: 'cmd batch',
  perl: 'pl',
  haskell: 'hs',
  elixir: 'ex exs',
  clojure: 'clj',
  terraform: 'tf',
  makefile: 'make',
  dockerfile: 'docker',
  markdown: 'md',
  html: 'htm xhtml',
  csv: 'csv',
  tsv: 'tsv',
};

/** The language id for what follows a fence's mark, such as `js title="a"` or `{.python}`, if it is a known one. */
export function languageOfFence(info: string): string | undefined {
  const word = /[\w#+-]+/.exec(info)?.[0].toLowerCase() ?? '';
  const meant = Object.keys(ALIASES).find((language) => ALIASES[language]?.split(' ').includes(word));
  return meant ?? (commentMarksOf(word) && word);
}
