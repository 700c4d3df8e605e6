const DEFINITION = /^[ \t>]*\[((?:[^[\]\\]|\\.){1,999})\]:/gm;

/** Tells whether a page defines a link's label, which matches whatever its case and spacing. */
export function labelsOf(page: string): (label: string) => boolean {
  const labels = new Set(Array.from(page.matchAll(DEFINITION), ([, label = '']) => keyOf(label)));
  return (label) => labels.has(keyOf(label));
}

function keyOf(label: string): string {
  return label
    .replace(/[\s>]+/g, ' ')
    .trim()
    .toLowerCase();
}
