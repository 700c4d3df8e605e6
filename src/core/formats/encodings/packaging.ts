import type { Span } from '../../text/matching';

const LABEL =
  /^(?:["']?(?:proxy-)?authorization["']?\s*[:=]|(?:bearer|basic)\s|(?:["']?[\w-]{0,40}(?:token|jwt)["']?\s*[:=]|jwt\s)(?=\s*["']?eyJ)|data:[^,\s]{0,200};\s?base64,|base64[:,]|-----BEGIN [A-Z\d ]+-----)/i;
const ARMOUR_END = /-----END [A-Z\d ]{1,60}-----$/;
const OPENER = /^(?:b?["']|[xX]'|[`“‘[{]|url\()/;
const CLOSERS: Readonly<Record<string, string>> = { '“': '”', '‘': '’', '(': ')', '[': ']', '{': '}' };
/** `url("data:…")` in quotes is as deep as real ones go. */
const MAX_LAYERS = 6;

/** The value in a stretch of text, without what is copied along with it: quotes, brackets, a `data:` prefix, `Bearer`. */
export function unpack(text: string, { start, end }: Span): Span {
  for (let layer = 0; layer < MAX_LAYERS; layer++) {
    const padded = text.slice(start, end);
    const value = padded.trim();
    start += padded.length - padded.trimStart().length;
    end = start + value.length;
    const label = LABEL.exec(value)?.[0];
    if (label) {
      start += label.length;
      if (label.startsWith('-')) end -= ARMOUR_END.exec(value.slice(label.length))?.[0].length ?? 0;
      continue;
    }
    const opener = OPENER.exec(value)?.[0];
    if (!opener) break;
    const mark = opener.slice(-1);
    const close = value.indexOf(CLOSERS[mark] ?? mark, opener.length);
    if (close < 0 || !/^[,;]?$/.test(value.slice(close + 1))) break;
    end = start + close;
    start += opener.length;
  }
  return { start, end };
}
