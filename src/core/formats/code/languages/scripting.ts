import { escapeRegex } from '../../../text/regex';
import type { Enclosure } from '../enclosure';
import { BACKSLASH, heredoc, nameWith, quoted, raw, type Grammar } from '../grammar';

const PAIRS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '<': '>' };

/** A literal such as `%w(a b)`, whose last opening character chooses its closing one. */
export function delimited(open: RegExp, more: Partial<Enclosure> = {}): Enclosure {
  const close = (opening: string) => escapeRegex(PAIRS[opening.slice(-1)] ?? opening.slice(-1));
  const nests = (opening: string) => (opening.slice(-1) in PAIRS ? escapeRegex(opening.slice(-1)) : '[]');
  return raw(open, close, { escape: BACKSLASH, nests, ...more });
}

export const HASH_BRACES = { escape: BACKSLASH, interpolations: [{ open: /#\{/, close: /\}/y }] };

export const ruby = (): Grammar => ({
  keywords: `alias and attr_accessor attr_reader attr_writer begin break case class def defined? define_method do else elsif end
    ensure false for if in method_missing module module_function next nil not or redo require_relative rescue retry return
    self super then true undef unless until when while yield`,
  operators: '=== <=> =~ !~ ** **= &&= ||= &. ..',
  name: nameWith({ before: '(?:@@?|\\$)?', after: '(?:[?!](?!=))?' }),
  enclosures: [
    heredoc(/<<[~-]?'\w+'/),
    heredoc(/<<[~-]?"\w+"|<<[~-]\w+|<<[A-Z]\w*/, HASH_BRACES),
    raw(/"/, /"/, HASH_BRACES),
    raw(/`(?<!def `|[:.]`)/, /`/, HASH_BRACES),
    quoted("'", { multiline: true }),
    delimited(/%[qwis][^\w\s]/, { asValue: true }),
    delimited(/%r[^\w\s]/, { ...HASH_BRACES, kind: 'regex', asValue: true }),
    delimited(/%[QWIx][^\w\s]|%[([{<|!]/, { ...HASH_BRACES, asValue: true }),
    raw(/\/(?<!def \/|[:.]\/)/, /\/[a-z]*/, { ...HASH_BRACES, kind: 'regex', asValue: true }),
    raw(/^__END__$/, /(?![^])/, { kind: 'text' }),
  ],
  patterns: [
    ['name', /\$[^\w\s]/],
    ['string', /\?(?<=[\s(,[]\?)\\?["'`#/](?=[\s),\]])/],
  ],
});

const PHP_VARIABLES = {
  escape: BACKSLASH,
  interpolations: [{ open: /\{(?=\$)|\$\{/, close: /\}/y }, { open: /\$[A-Za-z_]\w*|(?<=\$\w{1,80}->)[A-Za-z_]\w*/ }],
};

export const php = (): Grammar => ({
  keywords: `abstract and array as break case catch class clone const continue declare default do echo else elseif empty enum
    extends false final finally fn for foreach function global if implements include include_once instanceof interface
    isset list match namespace new null or print private protected public readonly require require_once return static
    strict_types switch throw trait true try unset use var while xor yield`,
  operators: '=== !== <=> <> ** **= ?? ??= ?-> .=',
  commentIf: /(?!#\[)/,
  enclosures: [
    // A text that starts with a tag starts outside the code; any other is taken for a piece of it.
    raw(/\?>|(?<![^]{200})(?<!\S\s*)(?=<[^<\s])/, /<\?(?:php|=)|(?![^])/, { kind: 'text' }),
    { kind: 'comment', open: /\/\/|#(?!\[)/, close: /$|(?=\?>)/ },
    heredoc(/<<<[ \t]*'\w+'/),
    heredoc(/<<<[ \t]*"?\w+"?/, PHP_VARIABLES),
    raw(/"/, /"/, PHP_VARIABLES),
    raw(/`/, /`/, PHP_VARIABLES),
    quoted("'", { multiline: true }),
  ],
});

export const sql = (): Grammar => ({
  keywords: `add all alter and as asc auto_increment begin between by case check column commit constraint create cross
    current_date current_time current_timestamp current_user database declare default delete desc distinct drop else end
    except exists false foreign from full function grant group having if in index inner insert intersect into is join key
    left like limit not null offset on or order outer over partition primary procedure references return returning right
    rollback select session_user set table then trigger true union unique update using values view when where with
    array_agg char_length cume_dist date_add date_format date_part date_sub date_trunc dense_rank first_value
    generate_series group_concat json_agg json_extract last_value nth_value percent_rank regexp_replace row_number
    split_part string_agg to_char to_date to_timestamp information_schema`,
  types: `bigint bigserial bit blob bool boolean date datetime decimal double float int integer json jsonb numeric real
    serial smallint text time timestamp timestamptz tinyint uuid varchar`,
  typeFollows: true,
  ignoresCase: true,
  operators: '<> ->> #> #>> @> <@',
  name: nameWith({ before: '@{0,2}', within: '$' }),
  enclosures: [
    raw(/[eE]'/, /'/, { escape: /''|\\[^]/ }),
    // MySQL escapes a quote with a backslash, but elsewhere 'C:\' is whole: what follows tells which.
    raw(/[nNxXbB]?'/, /'/, { escape: /''|\\\\|\\'(?=\w)/ }),
    raw(/"/, /"/, { escape: /""/ }),
    raw(/`/, /`/, { multiline: false }),
    raw(/\$(?:[A-Za-z_]\w*)?\$/, escapeRegex),
  ],
});
