// What the search knows of English. Words are given in one form; `stemOf` finds the others.

/** Each line's words and phrases mean the same, and count as the first. */
export const SYNONYMS = `
  remove, delete, strip, erase, drop, eliminate, discard, get rid, rid, clear, take out, kill, purge, omit, exclude, rm, del, without, filter out, no, ignore
  add, attach, stick
  insert, generate, create, new, produce, gen
  extract, get, pull, pull out, grab, collect, scrape, harvest, pick, fetch, take, find all, list all, select
  keep, retain, leave, preserve
  only, just, except, but, other than
  replace, substitute, sub, sed
  swap, switch, toggle, exchange
  reverse, backward, invert, flip, inverse, mirror, opposite
  sort, order, arrange, reorder, rank, organize
  alphabetical, alphabetize, alphabet, alpha, abc, a z, a to z, ascending, asc, low to high, lowest to highest, smallest to largest, lexicographic
  descending, desc, z a, z to a, high to low, highest to lowest, big to small, large to small, largest to smallest, biggest first, largest first, highest first, decreasing
  shuffle, randomize, scramble, jumble, mix
  join, merge, concatenate, concat, implode, glue, combine
  split, explode, divide, break, break up, break apart, tokenize, separate
  format, pretty, prettify, beautify, pretty print, prettyprint, reformat, tidy, beautifier, lay out
  minify, compact, uglify, shrink, minimize, condense
  collapse, squeeze, squash, reduce
  encode, encoding, encrypt
  decode, unencode, decrypt, decipher
  fix, repair, mend, correct, restore
  count, tally, how many, number of
  calculate, calc, compute, calculator, math, arithmetic, solve
  compare, diff, comparison
  check, validate, verify, valid, test
  hide, mask, obscure, conceal, obfuscate, anonymize
  show, display, view, see, reveal, inspect, print, tell
  align, line up, lineup, alignment, justify
  increment, increase, bump, inc, raise
  decrement, decrease
  truncate, shorten, clip, crop, chop, cut off, abbreviate
  repeat, replicate, clone
  surround, enclose, around
  duplicate, dupe, dup, repeated, repeating, identical, redundant, same, twice, more than once, doubled
  unique, uniq, distinct
  blank, empty
  extra, multiple, double, excess, consecutive, unnecessary, excessive, several, many
  invisible, hidden, unprintable, non printable, nonprintable, non printing, zero width
  broken, garbled, corrupt, mangled, malformed, invalid, weird, strange, gibberish, messed up, wrong, bad, garbage
  start, beginning, begin, front, leading, left, head
  end, trailing, right, tail, ending
  contain, match, include, having, mention
  line, row
  newline, line break, linebreak, new line, line feed, linefeed, carriage return, hard return
  eol, line ending, line terminator
  space, whitespace, white space, spacing
  character, char, letter
  number, numeric, numerical, num, integer, int
  column, field, col, cell
  delimiter, separator, delimited, separated, delim, sep
  quote, quotation, quotation mark, quote mark, speech mark, inverted comma
  bracket, parenthesis, parentheses, paren, brace
  hyphen, dash
  period, dot, full stop
  accent, diacritic, diacritical, diacritical mark, accent mark, umlaut
  upper, uppercase, upper case, capital, capital letter, caps, upcase, uc, big letter
  lower, lowercase, lower case, small letter, downcase, lc
  curly, smart, typographic, fancy, typographer
  straight, straighten, dumb, regular, normal
  url, uri, link, hyperlink, web address, href, website
  email, e mail, mail, email address, e mail address
  ip, ip address, ipv4, ipv6
  regex, regexp, regular expression
  javascript, js, typescript, ts
  python, py
  csharp, dotnet
  shell, bash, sh, zsh
  markdown, md
  yaml, yml
  hex, hexadecimal, base16
  base64, b64
  uuid, guid
  timestamp, epoch, unix time, unixtime, time stamp, unix timestamp, epoch time, posix time
  date, datetime, date time
  millisecond, ms, millis
  color, colour
  name, identifier, variable
  key, property, member, attribute
  length, long, short, longest, shortest
  sum, total, add up
  random, arbitrary
  hash, checksum, digest, fingerprint
  special, symbol, non alphanumeric, nonalphanumeric
  nonascii, non ascii, non english, non latin
  readable, human readable, human, legible
  oneline, one line, single line, one row, single row, same line, one long line, one liner
  ownline, one per line, own line, separate line, multiple line, multiline, multi line, per line, individual line
  table, spreadsheet, excel, tabular
  semicolon, semi colon
  filename, file name
`;

/** What says nothing about which transform is meant. */
export const FILLER = `
  a about all also am an and any anything are at automatically be been by can change code content convert could
  do document does doing each easily easy editor entire every everything file for given has have help here how i if in
  inside is it its like make me my need of on onto or out over piece please put quick quickly really selected selection
  should so some something string such text than that the their them then there these they thing this those through
  transform turn up use using via vs vscode want way we what when where which while whole will with within would write you your
`;

/** What follows these is what the user wants to have; what comes before, what they have. */
export const TOWARDS = ['to', 'into', 'as', '2'];
export const FROM = 'from';

/** A row that does one of these is no answer to a wish for the other. */
export const OPPOSITES: readonly (readonly [string, string])[] = [
  ['remove', 'add'],
  ['remove', 'keep'],
  ['remove', 'insert'],
  ['remove', 'extract'],
  ['encode', 'decode'],
  ['escape', 'unescape'],
  ['format', 'minify'],
  ['upper', 'lower'],
  ['increment', 'decrement'],
  ['split', 'join'],
  ['start', 'end'],
  ['before', 'after'],
];

/** Ways of asking that show the wish and do not name it, each with the words that would. */
export const IDIOMS: readonly (readonly [RegExp, string])[] = [
  [/\b(?:highest|biggest|largest|greatest|newest|latest) (\w+(?: \w+)?) first\b/i, 'sort by $1 descending'],
  [/\blongest(?: \w+)? first\b/i, 'sort by length descending'],
  [/\b(?:lowest|smallest|oldest) (\w+(?: \w+)?) first\b/i, 'sort by $1'],
  [/\b(?:remove|delete|strip|cut|drop|rid of)(?: everything| anything| all| the| text| part)* before\b/i, 'keep after'],
  [/\b(?:remove|delete|strip|cut|drop|rid of)(?: everything| anything| all| the| text| part)* after\b/i, 'keep before'],
  [/Ã[^\w\s]|â€\S/, 'fix mojibake'],
  [/\S*[à-ž]\S* (?:to|into) [a-z]+$/i, 'remove accents'],
  [/\^M\b/, 'crlf to lf'],
  [/\b\d+-\d+ (?:to|into) \d+, ?\d[\d, ]*/, 'expand range'],
  [/\b1[ ,]+2[ ,]+3\b/, 'number sequence'],
  [/\ba[ ,]+b[ ,]+c\b/i, 'letter sequence'],
];

/** Signs that people type for the thing itself. */
export const SIGNS: readonly (readonly [RegExp, string])[] = [
  [/\bc#|\.net\b/gi, 'csharp'],
  [/[-=]>|→/g, 'to'],
  [/\\r\\n/g, 'crlf'],
  [/\\[nr]\b/g, 'newline'],
  [/\\t\b/g, 'tab'],
  [/\\u(?:[\da-f]{4}|x{4})?\b/gi, 'unicode escape'],
  [/%[\da-f]{2}\b|(?<!\S)%(?!\S)/gi, 'percent'],
  [/&#?\w+;/g, 'entity'],
  [/(?<=\w)n['’]t\b/g, ' not'],
  [/(?<=\w)['’]s\b/g, ''],
  [/(?<!\S)["']?,["']?(?!\S)/g, 'comma'],
  [/(?<!\S)["']?;["']?(?!\S)/g, 'semicolon'],
  [/(?<!\S)["']?=["']?(?!\S)/g, 'equals'],
  [/(?<!\S)["']?\|["']?(?!\S)/g, 'pipe'],
  [/(?<!\S)["']?_["']?(?!\S)/g, 'underscore'],
  [/(?<!\S)["'](?!\S)/g, 'quote'],
];
