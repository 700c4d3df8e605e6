const NAME = /^(?:"((?:[^"\\\n]|\\.){0,200})"|'((?:[^'\\\n]|\\.){0,200})'|([^\s:=?(["']+)(?=[\s:=?(]|$))/;

/**
 * An entry as the alphabet should see it: its name without quotes, then a tab, which sorts before whatever a longer
 * name goes on with. A CSS declaration is its property alone, so that a fallback stays above the value it stands in for.
 */
export function nameOf(key: string, isStylesheet = false): string {
  const flat = key.includes('\n') ? key.replace(/\s+/g, ' ') : key;
  const [written, double, single, bare] = NAME.exec(flat) ?? [];
  if (written === undefined) return flat;
  const rest = flat.slice(written.length);
  return `${double ?? single ?? bare ?? ''}\t${isStylesheet && rest.startsWith(':') && !rest.includes('{') ? '' : rest}`;
}
