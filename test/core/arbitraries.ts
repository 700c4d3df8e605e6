import fc from 'fast-check';

/** Seeded, and quick by default. `npm run fuzz` sets both variables for a long run on new inputs. */
export const RUNS = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 200) };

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
