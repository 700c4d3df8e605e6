// Each key turns a text into something that `<` puts in the right order; `undefined` if the text has no such thing.

import { findIps } from '../../formats/addresses/ips';
import { trimEnd } from '../../text/whitespace';

const VERSION_TAIL = String.raw`(?:-([\dA-Za-z.-]+))?`;
const DOTTED_VERSION = new RegExp(String.raw`(?<!\d)(\d+(?:\.\d+){1,9})${VERSION_TAIL}`);
const BARE_VERSION = new RegExp(String.raw`(\d+)${VERSION_TAIL}`);

/** What follows the last dot of a path's file name. A name without one, or such as `.gitignore`, has none. */
export function extensionOf(path: string): string {
  const name = trimEnd(path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1));
  const dot = name.lastIndexOf('.');
  return dot > 0 ? name.slice(dot + 1) : '';
}

/** The first version in a text, by Semantic Versioning's precedence. `1.2` is `1.2.0`. */
export function versionKey(text: string): string | undefined {
  const [, release, preRelease] = DOTTED_VERSION.exec(text) ?? BARE_VERSION.exec(text) ?? [];
  if (release === undefined) return undefined;
  const numbers = release.replace(/(?:\.0+)+$/, '').split('.');
  // Numbers come before words, a shorter list before a longer one, and a pre-release before its release.
  const labels = preRelease?.split('.').map((label) => (/^\d+$/.test(label) ? `#${byValue(label)}` : `$${label}`));
  return `${numbers.map(byValue).join('')}\0${labels?.join('\0') ?? '~'}`;
}

/** The first address in a text, IPv4 before IPv6, and then its port or prefix length. */
export function ipKey(text: string): string | undefined {
  const [address] = findIps(text);
  if (!address) return undefined;
  const [, suffix = ''] = /^\]?[:/](\d+)/.exec(text.slice(address.end)) ?? [];
  return String.fromCharCode(address.parts.length, ...address.parts) + byValue(suffix);
}

/** Digits, after their count, so that they compare as numbers of any size do. */
function byValue(digits: string): string {
  const significant = digits.replace(/^0+/, '');
  return String.fromCharCode(Math.min(significant.length + 1, 0xffff)) + significant;
}
