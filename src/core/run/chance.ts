import { sha256 } from '@noble/hashes/sha2.js';

const ENTROPY_BYTES = 32;

/** A secret from the platform's secure generator. Runs that share it draw the same random values. */
export function newEntropy(): string {
  return crypto.getRandomValues(new Uint8Array(ENTROPY_BYTES)).join();
}

/** Stretches a secret into any number of bytes, by hashing it with a counter. Each call draws on from the last. */
export function randomBytesFrom(secret: () => string): (length: number) => Uint8Array {
  let [block, used, blocks]: [Uint8Array, number, number] = [new Uint8Array(), 0, 0];
  let key: string | undefined;
  const nextByte = () => {
    if (used === block.length) {
      block = sha256(new TextEncoder().encode(`${(key ??= secret())}:${blocks++}`));
      used = 0;
    }
    return block[used++] ?? 0;
  };
  return (length) => Uint8Array.from({ length }, nextByte);
}
