const POLYNOMIAL = 0xedb88320;

let table: Int32Array | undefined;

/** The checksum of gzip, as a signed number. `before` is that of the bytes that came before these. */
export function crc32(bytes: Uint8Array, before: number): number {
  const remainders = (table ??= new Int32Array(256).map((_, byte) => remainderOf(byte)));
  let sum = ~before;
  for (let at = 0; at < bytes.length; at++) sum = (remainders[(sum ^ (bytes[at] ?? 0)) & 0xff] ?? 0) ^ (sum >>> 8);
  return ~sum;
}

function remainderOf(byte: number): number {
  for (let bit = 0; bit < 8; bit++) byte = byte & 1 ? POLYNOMIAL ^ (byte >>> 1) : byte >>> 1;
  return byte;
}
