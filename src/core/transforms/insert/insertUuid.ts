import { TextwrightError } from '../../error';
import { defineTransform, type StepContext } from '../../run/transform';
import { INSERTION_POINT } from '../../text/carets';

export const insertUuid = defineTransform({
  id: 'insertUuid',
  title: 'Insert UUID',
  summary: 'Puts a new UUID at each caret, or in place of each selection.',
  details: "Those of version 7 rise in the document's order.",
  keywords: ['unique id', 'random id', 'uuid v4', 'uuidgen'],
  options: {
    version: {
      type: 'integer',
      min: 4,
      max: 7,
      default: 4,
      description: '4 is random; 7 opens with the time, so that later ones sort later.',
      propose: () => [
        { label: 'Random', value: 4 },
        { label: 'In order of time', value: 7 },
      ],
    },
    same: { type: 'boolean', description: 'Put the same one at every caret.' },
  },
  variants: [
    { title: 'Insert UUID Version 7', options: { version: 7 }, keywords: ['uuid v7', 'uuidv7', 'time ordered'] },
  ],
  examples: [
    {
      input: 'id: ?',
      options: { within: '\\?' },
      output: 'id: 3f2b8c1e-7a54-4d09-b6e3-91c0d5a7f248',
      shape: /^id: [\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/,
    },
  ],
  caret: INSERTION_POINT,
  prepare({ version, same }, context) {
    if (version !== 4 && version !== 7)
      throw new TextwrightError(`The option "version" must be 4 or 7, not ${version}.`);
    const next = version === 7 ? inOrderOfTime(context) : () => uuidOf(4, randomBits(FREE_BITS, context));
    let first: string | undefined;
    return same ? () => (first ??= next()) : next;
  },
});

/** The version and the variant take the other six. */
const FREE_BITS = 122;

/** 48 bits of time, a counter of 42 and 32 random ones. The counter starts in its lower half, so it cannot run over. */
function inOrderOfTime(context: StepContext): () => string {
  let counted = (BigInt.asUintN(48, BigInt(context.now)) << 42n) | randomBits(41, context);
  return () => uuidOf(7, (counted++ << 32n) | randomBits(32, context));
}

function randomBits(count: number, { randomBytes }: StepContext): bigint {
  return BigInt.asUintN(
    count,
    randomBytes(Math.ceil(count / 8)).reduce((bits, byte) => (bits << 8n) | BigInt(byte), 0n),
  );
}

/** The version goes after the first 48 bits, and the variant before the last 62. */
function uuidOf(version: number, bits: bigint): string {
  const high = ((bits >> 74n) << 16n) | (BigInt(version) << 12n) | BigInt.asUintN(12, bits >> 62n);
  const low = (0b10n << 62n) | BigInt.asUintN(62, bits);
  return ((high << 64n) | low)
    .toString(16)
    .padStart(32, '0')
    .replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}
