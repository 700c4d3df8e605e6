import type { Span } from '../../text/matching';

export interface IpAddress extends Span {
  /** Four bytes for IPv4, or eight 16-bit groups for IPv6. */
  readonly parts: readonly number[];
}

const V4 = String.raw`(?<![\w.])\d{1,3}(?:\.\d{1,3}){3}(?!\w|\.\d)`;
const V6 = String.raw`(?<![\w:])(?:[\da-f]{0,4}:){2,8}(?:\d{1,3}(?:\.\d{1,3}){3}|[\da-f]{1,4}|(?<=::))(?!\w|[.:]\w)`;
const CANDIDATE = new RegExp(`${V4}|${V6}`, 'gi');

/** IPv4 and IPv6 addresses, without their ports and prefix lengths. */
export function* findIps(text: string): Iterable<IpAddress> {
  for (let from = 0; ;) {
    CANDIDATE.lastIndex = from;
    const found = CANDIDATE.exec(text);
    if (!found) return;
    const { index: start, 0: written } = found;
    const parts = written.includes(':') ? groupsOf(written) : bytesOf(written);
    from = start + (parts ? written.length : 1);
    if (parts) yield { start, end: from, parts };
  }
}

function bytesOf(address: string): number[] | undefined {
  const bytes = address.split('.').map(Number);
  return bytes.every((byte) => byte <= 0xff) ? bytes : undefined;
}

function groupsOf(address: string): number[] | undefined {
  const [head = [], tail, ...extra] = address
    .split('::')
    .map((half) => (half ? half.split(':').flatMap(readGroup) : []));
  const missing = 8 - head.length - (tail?.length ?? 0);
  // A bare `::` is far likelier to be an operator.
  if (extra.length > 0 || missing === 8 || (tail ? missing < 1 : missing !== 0)) return undefined;
  const groups = [...head, ...Array<number>(missing).fill(0), ...(tail ?? [])];
  return groups.some(Number.isNaN) ? undefined : groups;
}

function readGroup(group: string): number[] {
  if (!group.includes('.')) return [parseInt(group, 16)];
  const [a = NaN, b = NaN, c = NaN, d = NaN] = bytesOf(group) ?? [];
  return [a * 0x100 + b, c * 0x100 + d];
}
