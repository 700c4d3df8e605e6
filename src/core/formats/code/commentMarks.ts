export interface CommentMarks {
  /** Longest first. */
  readonly line: readonly string[];
  /** Opening and closing marks. */
  readonly block: readonly (readonly [string, string])[];
}

const SLASH_STAR = '/* */';

/** Language ids, their line marks, and their pairs of block marks. Each list is parted by spaces. */
const MARKS: readonly (readonly [string, string, string?])[] = [
  [
    'javascript javascriptreact typescript typescriptreact java csharp go kotlin swift scala groovy dart json jsonc json5 jsonl ' +
      'snippets scss less sass stylus postcss proto proto3 solidity hlsl glsl wgsl shaderlab verilog systemverilog apex haxe prisma ' +
      'bicep jsonnet odin v',
    '/// //',
    SLASH_STAR,
  ],
  ['c cpp cuda-cpp objective-c objective-cpp rust d', '/// //! //', SLASH_STAR],
  ['zig gleam', '/// //! //'],
  ['jade pug', '//- //'],
  ['css', '', SLASH_STAR],
  ['php hack terraform terraform-vars hcl', '// #', SLASH_STAR],
  ['nix', '#', SLASH_STAR],
  [
    'python shellscript fish yaml dockercompose github-actions-workflow toml dockerfile makefile elixir graphql cmake ' +
      'starlark gdscript gherkin feature cucumber puppet rego tcl awk nginx crystal raku perl6 dotenv ignore git-commit git-rebase pip-requirements',
    '#',
  ],
  ['ruby', '#', '=begin =end'],
  ['perl', '#', '=pod =cut =head1 =cut =head2 =cut =item =cut =over =cut =begin =cut'],
  ['r', "#' #"],
  ['julia', '#', '#= =#'],
  ['nim', '## #', '#[ ]#'],
  ['coffeescript', '#', '### ###'],
  ['powershell', '#', '<# #>'],
  ['ini', '; #'],
  ['properties', '# ; !'],
  ['sql mysql postgres plsql sqlite', '--', SLASH_STAR],
  ['lua luau', '--- --', '--[[ ]] --[=[ ]=] --[==[ ]==]'],
  ['haskell elm purescript', '--', '{- -}'],
  ['ada vhdl applescript', '--'],
  ['fsharp', '/// //', '(* *)'],
  ['ocaml', '', '(* *)'],
  ['pascal objectpascal', '//', '(* *) { }'],
  ['clojure', ';;;; ;;; ;; ;'],
  ['lisp commonlisp elisp emacs-lisp scheme racket', ';;;; ;;; ;; ;', '#| |#'],
  ['asm nasm ahk autoit llvm', ';'],
  ['vim viml', '"'],
  ['cobol COBOL', '*>'],
  ['erlang', '%%% %% %'],
  ['prolog', '%% %', SLASH_STAR],
  ['matlab octave', '%% %', '%{ %}'],
  ['latex tex bibtex doctex', '%% %'],
  ['fortran fortran-modern FortranFreeForm', '!! !> !'],
  ['vb vba', "''' REM Rem '"],
  ['bat', '@REM @rem REM Rem rem ::'],
  ['html xml xsl svg markdown vue vue-html svelte astro', '', '<!-- -->'],
  ['handlebars', '', '{{!-- --}} {{! }} <!-- -->'],
  ['razor aspnetcorerazor', '', '@* *@ <!-- -->'],
  ['jinja twig django-html', '', '{# #} <!-- -->'],
  ['restructuredtext', '..'],
];

const known = new Map<string | undefined, CommentMarks | undefined>();

/** `undefined` for a language that has no comments, or is not known. */
export function commentMarksOf(language: string | undefined): CommentMarks | undefined {
  if (!known.has(language)) known.set(language, readMarks(language ?? ''));
  return known.get(language);
}

function readMarks(language: string): CommentMarks | undefined {
  const row = MARKS.find(([languages]) => languages.split(' ').includes(language));
  if (!row) return undefined;
  const [, line, block = ''] = row;
  return {
    line: line.match(/\S+/g) ?? [],
    block: [...block.matchAll(/(\S+) (\S+)/g)].map(([, open = '', close = '']) => [open, close]),
  };
}
