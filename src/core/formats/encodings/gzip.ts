import { Gunzip, gzipSync } from 'fflate';
import { START, TextwrightError } from '../../error';
import { checkEffort, checkOutputLength, MAX_OUTPUT_LENGTH } from '../../limits';
import { crc32 } from './crc32';

const MAGIC = [0x1f, 0x8b];
const HEADER_LENGTH = 10;
/** A checksum and a length, of four bytes each. */
const TRAILER_LENGTH = 8;
/** The most bytes that one compressed byte can stand for. */
const MAX_RATIO = 1032;
/** The limits are checked after each slice. The first are short, so that a bomb is soon handed to the worker. */
const SLICE = { first: 64, longest: 8192 };

/** The same bytes always give the same result: the header holds no time. */
export function gzip(bytes: Uint8Array): Uint8Array {
  return gzipSync(bytes, { mtime: 0 });
}

/** Inflates every member of gzip data, within the output limit, and checks each against its trailer. */
export function gunzip(data: Uint8Array): Uint8Array {
  if (MAGIC.some((byte, index) => data[index] !== byte)) {
    throw new TextwrightError('This is not gzip data, whose Base64 opens with H4sI.', START);
  }
  if (data.length < HEADER_LENGTH + TRAILER_LENGTH) throw damaged();
  const view = new DataView(data.buffer, data.byteOffset, data.length);
  const claimedLength = view.getUint32(data.length - 4, true);
  checkEffort(Math.min(claimedLength, data.length * MAX_RATIO));

  const chunks: Uint8Array[] = [];
  let length = 0;
  let member = { length: 0, checksum: 0 };
  const checkMember = (end: number) => {
    if (view.getUint32(end - 4, true) !== member.length) throw damaged();
    if (view.getInt32(end - TRAILER_LENGTH, true) !== member.checksum) {
      throw new TextwrightError('The gzip data is damaged: its checksum is wrong.', START);
    }
    member = { length: 0, checksum: 0 };
  };
  const stream = new Gunzip((chunk) => {
    checkOutputLength((length += chunk.length));
    // Such data is refused either way. It is inflated only to tell a long text from a cut one.
    if (claimedLength > MAX_OUTPUT_LENGTH) return;
    member = { length: member.length + chunk.length, checksum: crc32(chunk, member.checksum) };
    if (chunk.length > 0) chunks.push(chunk);
  });
  if (claimedLength <= MAX_OUTPUT_LENGTH) stream.onmember = checkMember;

  try {
    for (let start = 0, size = SLICE.first; start < data.length; size = Math.min(2 * size, SLICE.longest)) {
      stream.push(data.subarray(start, (start += size)), start >= data.length);
    }
  } catch (error) {
    // The library's own errors have a code; the limits' pass through.
    throw error instanceof Error && ('code' in error || error instanceof RangeError) ? damaged() : error;
  }
  checkMember(data.length);
  return joinBytes(chunks, length);
}

function damaged(): TextwrightError {
  return new TextwrightError('The gzip data is damaged or cut short.', START);
}

function joinBytes(chunks: readonly Uint8Array[], length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}
