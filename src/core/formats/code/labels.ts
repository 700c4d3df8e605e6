// The names of what is neither code nor data: settings files and markup.

import type { Span } from '../../text/matching';

const SETTING = /^([ \t]*(?:(?:export|ENV|ARG) +)?)([\p{L}\p{N}_.-]+)[ \t]*(?:[:?+]?=|(:))|(\$[({]?)(\w+)/gmu;
const TAG = /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<\/?[\p{L}_](?:[^<>"']|"[^"<]*"|'[^'<]*'){0,5000}>?/gu;
const IN_TAG = /=\s*(?:"[^"]*"|'[^']*'|\{[^}]*\}|[^\s>]*)|\{[^}]*\}|([\p{L}_][\p{L}\p{N}_-]*)(?![\p{L}\p{N}_-]*:)/gu;
const OPENS_CODE = /^<(script|style)\b/i;

/** The keys of `key=value` lines, and the references to them. Where `hasRules`, a colon follows a target, not a key. */
export function settingsIn(text: string, hasRules: boolean): Span[] {
  const found = Array.from(text.matchAll(SETTING), ({ 1: lead, 2: key, 3: colon, 4: dollar, 5: used, index }) => {
    const [start, name] = [index + (lead ?? dollar ?? '').length, key ?? used ?? ''];
    return { start, end: start + name.length, name, isKey: key !== undefined && !(colon && hasRules) };
  });
  const keys = new Set(found.filter(({ isKey }) => isKey).map(({ name }) => name));
  return found.filter(({ name }) => keys.has(name));
}

/** The names of elements and attributes, without their prefixes. */
export function namesInTags(text: string): Span[] {
  const names: Span[] = [];
  let inCodeOf: string | undefined;
  for (const { 0: tag, index: offset } of text.matchAll(TAG)) {
    if (tag.startsWith('<!') || (inCodeOf !== undefined && !tag.startsWith(`</${inCodeOf}`))) continue;
    inCodeOf = tag.endsWith('/>') ? undefined : OPENS_CODE.exec(tag)?.[1];
    for (const { 1: name, index } of tag.matchAll(IN_TAG))
      if (name) names.push({ start: offset + index, end: offset + index + name.length });
  }
  return names;
}
