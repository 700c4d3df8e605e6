import { escapeRegex } from '../../../text/regex';
import type { Interpolation } from '../enclosure';
import { BACKSLASH, DOLLAR_BRACES, nameWith, quoted, raw, type Grammar } from '../grammar';

const C_KEYWORDS = `auto bool break case char const continue default do double else enum extern false float for goto if inline
  int long register restrict return short signed sizeof static static_assert struct switch thread_local true typedef union
  unsigned void volatile while _Alignas _Alignof _Atomic _Bool _Noreturn _Static_assert _Thread_local size_t ssize_t
  ptrdiff_t wchar_t intptr_t uintptr_t int8_t int16_t int32_t int64_t uint8_t uint16_t uint32_t uint64_t`;

export const c = (): Grammar => ({
  keywords: C_KEYWORDS,
  operators: '##',
  number: /\.?\d(?:[eEpP][+-]|'\w|\w|\.(?!\.))*/,
  enclosures: [
    raw(/(?:u8|[uUL])?R"[^\s()\\]{0,16}\(/, (opening) => `\\)${escapeRegex(opening.replace(/^\w+"|\($/g, ''))}"`),
    quoted('"', { open: /(?:u8|[uUL@])?"/ }),
    quoted("'", { open: /(?:u8|[uUL])?'/ }),
    { kind: 'string', open: /<(?<=#[ \t]{0,9}(?:include|include_next|import)[ \t]{0,9}<)/, close: />/ },
  ],
  patterns: [
    ['text', /#[ \t]*(?:error|warning|pragma)\b(?:[^/\r\n]|\/(?![/*])){0,2000}/],
    ['keyword', /#[ \t]*(?:include(?:_next)?|import|define|undef|if|ifn?def|elif|else|endif|line)\b/],
  ],
});

export const cpp = (): Grammar => ({
  ...c(),
  keywords: `${C_KEYWORDS} alignas alignof and and_eq catch char8_t char16_t char32_t class co_await co_return co_yield concept
    const_cast consteval constexpr constinit decltype delete dynamic_cast explicit export friend mutable namespace new
    noexcept not not_eq nullptr operator or or_eq private protected public reinterpret_cast requires static_cast template
    this throw try typeid typename using virtual xor xor_eq`,
  operators: '## <=> ->*',
});

/** A colon starts the format, which is no code. */
const formatted = (open: RegExp): Interpolation[] => [{ open, close: /\}|:(?!:)/y }];
const sameQuotes = (opening: string) => opening.replaceAll('$', '');

export const csharp = (): Grammar => ({
  keywords: `abstract as async await base bool break byte case catch char checked class const continue decimal default delegate
    do double else enum event explicit extern false finally fixed float for foreach goto if implicit in int interface
    internal is lock long namespace new null object operator out override params private protected public readonly ref
    return sbyte sealed short sizeof stackalloc static string struct switch this throw true try typeof uint ulong
    unchecked unsafe ushort using var virtual void volatile while`,
  operators: '?? ??= ?. .. >>> >>>=',
  name: nameWith({ before: '@?' }),
  enclosures: [
    raw(/\${2,9}"{3,}/, sameQuotes, { interpolations: formatted(/\{\{(?!\{)/) }),
    raw(/\$"{3,}/, sameQuotes, { interpolations: formatted(/\{/) }),
    raw(/"{3,}/, sameQuotes),
    raw(/\$@"|@\$"/, /"/, { escape: /""|\{\{/, interpolations: formatted(/\{/) }),
    raw(/@"/, /"/, { escape: /""/ }),
    quoted('"', { open: /\$"/, escape: /\\.|\{\{/, interpolations: formatted(/\{/) }),
    quoted('"'),
    quoted("'"),
  ],
  patterns: [['text', /#(?:region|endregion|error|warning|pragma|nullable)\b.*/]],
});

export const java = (): Grammar => ({
  keywords: `abstract assert boolean break byte case catch char class const continue default do double else enum extends false
    final finally float for goto if implements import instanceof int interface long native new null package private
    protected public return short static strictfp super switch synchronized this throw throws transient true try var void
    volatile while`,
  types: 'Boolean Double Float Integer Long Object String',
  operators: '>>> >>>=',
  enclosures: [quoted('"""'), quoted('"'), quoted("'")],
});

export const DOLLARS: readonly Interpolation[] = [DOLLAR_BRACES, { open: /\$[A-Za-z_]\w*/ }];

export const kotlin = (): Grammar => ({
  keywords: `as break catch class companion const continue do else enum false finally for fun if import in interface internal is
    lateinit null object override package private protected public return sealed super suspend this throw true try
    typealias val var when while`,
  operators: '=== !== ?. ?: !! .. ..<',
  enclosures: [
    raw(/"""/, /"{3,}/, { interpolations: DOLLARS }),
    quoted('"', { interpolations: DOLLARS }),
    quoted("'"),
    quoted('`', { kind: 'text' }),
  ],
  nestedComments: true,
});

export const go = (): Grammar => ({
  keywords: `break case chan const continue default defer else fallthrough false for func go goto if import interface map nil
    package range return select struct switch true type var`,
  types: 'any bool byte error float32 float64 int int8 int16 int32 int64 rune string uint uint8 uint16 uint32 uint64',
  typeFollows: true,
  operators: '<- &^ &^=',
  enclosures: [quoted('"'), quoted("'"), raw(/`/, /`/)],
});

/** The closing mark of `r##"` or `#"""`: its quotes, then its hashes. */
const quotesThenHashes = (opening: string) => opening.replace(/^\w*(#*)("+)$/, '$2$1');

export const rust = (): Grammar => ({
  keywords: `as async await break const continue crate dyn else enum extern false fn for if impl in let loop macro_rules match
    mod move mut pub ref return self Self static struct super trait true type unsafe use where while`,
  operators: '.. ..=',
  name: nameWith({ before: '(?:r#|\\$)?' }),
  enclosures: [
    raw(/[bc]?r#*"/, quotesThenHashes),
    raw(/"(?<=\b(?:format|e?print(?:ln)?|panic|write(?:ln)?)!\(\s{0,80}(?:[\w&. ]{1,40},\s{0,80})?")/, /"/, {
      escape: /\\u\{|\\[^]|\{\{/,
      interpolations: [{ open: /(?<=\{)[A-Za-z_]\w*(?=[:}])/ }],
    }),
    raw(/[bc]?"/, /"/, { escape: BACKSLASH }),
  ],
  patterns: [
    ['string', /b?'(?:\\(?:u\{\w{1,8}\}|x\w\w|.)|[\ud800-\udbff].|[^\\'\n])'/],
    ['name', nameWith({ before: "'" })],
  ],
  nestedComments: true,
});

export const swift = (): Grammar => ({
  keywords: `as associatedtype async await break case catch class continue default defer deinit didSet do else enum extension
    fallthrough false fileprivate for func guard if import in init inout internal is let nil operator override private
    protocol public repeat rethrows return self Self static struct subscript super switch throw throws true try typealias
    var where while willSet`,
  operators: '=== !== ?? ?. ..<',
  enclosures: [
    raw(/#{1,9}"(?:""(?=\s))?/, quotesThenHashes, { interpolations: [{ open: /\\#+\(/, close: /\)/y }] }),
    raw(/#\//, /\/#/, { kind: 'regex' }),
    ...['"""', '"'].map((quote) =>
      quoted(quote, { escape: /\\[^(]/, interpolations: [{ open: /\\\(/, close: /\)/y }] }),
    ),
  ],
  patterns: [['keyword', /[@#][a-z]\w*/]],
  nestedComments: true,
});
