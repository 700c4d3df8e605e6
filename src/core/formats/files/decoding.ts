import { WINDOWS_1252 } from '../encodings/misread';

/** VS Code's names for encodings, where they are not also the labels that `TextDecoder` knows. */
const LABELS: Readonly<Record<string, string>> = {
  utf8bom: 'utf8',
  utf16le: 'utf-16le',
  utf16be: 'utf-16be',
  macroman: 'macintosh',
  koi8r: 'koi8-r',
  koi8u: 'koi8-u',
  shiftjis: 'shift_jis',
  eucjp: 'euc-jp',
  euckr: 'euc-kr',
  cp950: 'big5',
  iso885916: 'iso-8859-16',
};

const MARKS = { utf8: [0xef, 0xbb, 0xbf], utf16le: [0xff, 0xfe], utf16be: [0xfe, 0xff] };
const UNICODE = /^(?:utf|gb18030)/;
const TWO_BYTES = /^(?:shiftjis|euc|gb|cp950|big5)/;
/** `TextDecoder` reads these as the Windows code pages that extend them, and VS Code does not. */
const ISO = /^iso8859/;
const CONTROLS = /[\x80-\x9f]/g;

export type Decoded =
  | { readonly kind: 'text'; readonly text: string; readonly encoding: string }
  | { readonly kind: 'binary' | 'invalid' | 'looksLikeUtf8' }
  /** Only the editor itself can read it. */
  | { readonly kind: 'unsupported' };

/** Reads a file's bytes as VS Code does: by its byte order mark or else in `preferred`, a value of `files.encoding`. */
export function decodeFile(bytes: Uint8Array, preferred: string): Decoded {
  const marked = Object.entries(MARKS).find(([, mark]) => mark.every((byte, at) => bytes[at] === byte))?.[0];
  const encoding = marked ?? preferred;
  const isWide = encoding.startsWith('utf16');
  if (!isWide && bytes.includes(0)) return { kind: 'binary' };
  // Saving it in UTF-16 would add a mark, and most such files are not UTF-16 at all.
  if (isWide && !marked && bytes.length > 0) return { kind: 'invalid' };
  if (!encoding.startsWith('utf')) {
    const utf8 = decodeStrictly(bytes, 'utf8');
    if (utf8?.length === bytes.length) return { kind: 'text', text: utf8, encoding };
    if (utf8 !== undefined && !TWO_BYTES.test(encoding)) return { kind: 'looksLikeUtf8' };
    if (!decoderFor(encoding)) return { kind: 'unsupported' };
  }
  const text = decodeStrictly(bytes, encoding);
  if (text === undefined) return { kind: 'invalid' };
  return text.includes('\0') ? { kind: 'binary' } : { kind: 'text', text, encoding };
}

/**
 * The first character of `added` that a file could not be saved with: VS Code would write a question mark. Of an
 * encoding that is not known, only what the file's `text` has already is sure.
 */
export function findUnwritable(added: string, text: string, encoding: string | undefined): string | undefined {
  if (encoding !== undefined && UNICODE.test(encoding)) return undefined;
  const characters = new Set(added.match(/[^\0-\x7f]/gu));
  const held = characters.size > 0 && encoding !== undefined ? repertoireOf(encoding) : '';
  return [...characters].find((character) => !held.includes(character) && !text.includes(character));
}

const decoders = new Map<string, TextDecoder | undefined>();
const repertoires = new Map<string, string>();

function decoderFor(encoding: string): TextDecoder | undefined {
  if (!decoders.has(encoding)) decoders.set(encoding, newDecoder(encoding, true));
  return decoders.get(encoding);
}

function newDecoder(encoding: string, fatal: boolean): TextDecoder | undefined {
  try {
    return new TextDecoder(LABELS[encoding] ?? encoding.replace(/^windows/, 'windows-'), { fatal });
  } catch {
    return undefined;
  }
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    const text = decoderFor(encoding)?.decode(bytes);
    if (text === undefined || !encoding.startsWith('windows')) return text;
    const mended = mendWindows1252(text, encoding);
    // A byte that the code page leaves unassigned comes out as a control.
    return mended.search(CONTROLS) < 0 ? mended : undefined;
  } catch {
    return undefined;
  }
}

/** Some versions of Node read Windows-1252 as Latin-1. */
function mendWindows1252(text: string, encoding: string): string {
  if (encoding !== 'windows1252') return text;
  return text.replace(CONTROLS, (control) => WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80));
}

/** All the characters beyond ASCII that an encoding has, found by decoding every code. */
function repertoireOf(encoding: string): string {
  let repertoire = repertoires.get(encoding);
  if (repertoire === undefined) {
    const codes: number[] = [];
    for (let first = ISO.test(encoding) ? 0xa0 : 0x80; first <= 0xff; first++) {
      codes.push(first, 0x0a);
      if (TWO_BYTES.test(encoding)) for (let second = 0x40; second < 0xff; second++) codes.push(first, second, 0x0a);
    }
    const decoded = newDecoder(encoding, false)?.decode(Uint8Array.from(codes)) ?? '';
    repertoires.set(encoding, (repertoire = mendWindows1252(decoded, encoding).replace(/[\n\x80-\x9f\ufffd]/g, '')));
  }
  return repertoire;
}
