import fc from 'fast-check';
import { isRegex } from '../../src/core/run/options';
import { SEED_OPTION } from '../../src/core/transforms/seedOption';

/** Seeded, and quick by default. `npm run fuzz` sets both variables for a long run on new inputs. */
export const RUNS = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 200) };

/** Holds a law, which comes last, for values drawn from the arbitraries before it. */
export const holds = (...arbitrariesAndLaw) => fc.assert(fc.property(...arbitrariesAndLaw), RUNS);

/** Characters of more than one UTF-16 unit, which careless code cuts. */
export const CLUSTERS = [
  '👩\u200d🚀',
  '👨\u200d👩\u200d👧',
  '👍🏽',
  '🇫🇷',
  '❤\ufe0f',
  '1\ufe0f\u20e3',
  '🦊',
  'e\u0301',
  'A\u030a',
  'o\u0323\u0302',
  '𐐀',
  '𐐨',
  '𠮷',
  'कि',
  'நி',
  'น้ำ',
  '\u1112\u1161\u11ab',
  'בְּ',
  'بَ',
];

const LETTERS = [...'abcxyzABCXYZ0129éÉßøİıΣσςжЖǆﬁ北京한שع', 'the', 'URL', 'fooBar', 'Hello'];
const PUNCTUATION = [...'_-./,;:!?\'"’()[]{}<>&%$#+*=|\\@€', '__proto__'];
const SPACES = [...'    \t\n\n\n\u00a0\u0085\u2003\u2028\u3000\u200b\u200f\ufeff'];

/** Text made of these pieces. */
export const textOf = (pieces, maxLength = 30) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((parts) => parts.join(''));

/** Well-formed LF text, rich in what goes wrong: emoji sequences, marks, astral letters, other scripts, odd spaces. */
export const richText = textOf([...CLUSTERS, ...LETTERS, ...PUNCTUATION, ...SPACES]);

/** Any well-formed text, with control characters and every kind of line ending. */
export const anyText = fc.oneof(
  richText,
  fc.string({ unit: 'binary' }),
  fc.string({ unit: 'binary-ascii' }),
  textOf([...PUNCTUATION, ...CLUSTERS, '\r', '\r\n', '\n', '\0', 'n', 'u', 'x', '0', ' ']),
);

const REGEXES = [
  '.',
  '..',
  '(.)(.)',
  '\\w+',
  '\\d*',
  '\\s+',
  '^',
  '$',
  '\\b',
  '\\n',
  '[^a]',
  '(?<x>\\p{L})|,',
  '(?=\\S)',
];
const RANGES = ['1', '-1', '2..', '..3', '2..4', '-3..-2', '4..2', '99', '-99..', '3,1..2,-1'];
const WORDS = ['', 'a', 'the', 'URL', 'é', 'e', '1', ' ', ',', ';', '-', '_', '"', '()', '\t', '\n', '$&', '__proto__'];

/** Text for a transform: rich text, or its own examples, so that one which reads a format gets past the first line. */
export function inputFor({ examples }, pieces = [...CLUSTERS, ...LETTERS, ...PUNCTUATION, ...SPACES]) {
  const inputs = examples.map(({ input }) => input.replaceAll('\r', ''));
  const amended = fc.tuple(fc.constantFrom(...inputs), fc.nat(), textOf(pieces, 3)).map(([input, at, extra]) =>
    input
      .split(/(?<=[ -~])(?=[ -~])/)
      .toSpliced(at % (input.length + 1), 0, extra)
      .join(''),
  );
  return fc.oneof(textOf(pieces), textOf([...pieces, ...inputs], 8), amended);
}

/** A step of a transform, with options drawn from their declared types and from its examples. */
export function stepFor({ id, options = {}, examples, needsOneOf = [] }) {
  const given = examples.map((example) => example.options ?? {});
  const shown = (name) => given.filter((options) => name in options).map((options) => fc.constant(options[name]));
  const values = Object.entries(options).map(([name, option]) => {
    const value = fc.oneof(valueFor(option), ...shown(name));
    // Without a seed, two runs could not be compared.
    return [name, option.required || option === SEED_OPTION ? value : fc.option(value, { nil: undefined, freq: 2 })];
  });
  const drawn = fc
    .record(Object.fromEntries(values))
    .filter((step) => needsOneOf.length === 0 || needsOneOf.some((name) => step[name] !== undefined));
  return fc
    .oneof({ arbitrary: drawn, weight: 3 }, { arbitrary: fc.constantFrom(...given), weight: 1 })
    .map((step) => JSON.parse(JSON.stringify({ transform: id, ...step })));
}

function valueFor(option) {
  const word = fc.constantFrom(...WORDS, ...CLUSTERS.slice(0, 4));
  const regex = fc.constantFrom(...REGEXES);
  const text = isRegex(option, { [option.regexWhen]: true }) ? fc.oneof(word, regex) : word;
  const choice = () => fc.constantFrom(...Object.keys(option.choices));
  const integer = () => fc.integer({ min: option.min ?? -4, max: Math.min(option.max ?? 12, 40) });
  const byType = {
    boolean: () => fc.boolean(),
    integer,
    number: () => fc.oneof(integer(), fc.constantFrom(0.5, -0.25)),
    text: () => text,
    list: () => fc.array(text, { maxLength: 3 }),
    choice,
    choices: () => fc.uniqueArray(choice()),
    character: () => fc.constantFrom(...'* 0|\\é', ...CLUSTERS.slice(0, 4)),
    regex: () => regex,
    range: () => fc.constantFrom(...RANGES),
    pairs: () => fc.dictionary(word, word, { maxKeys: 4 }),
    document: () => word,
  };
  return byType[option.type]();
}
