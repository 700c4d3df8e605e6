// Tests draw selections into their text: ‸ is a caret, and a selection runs from « to », so »this« is reversed.

export function readMarkers(marked: string) {
  const selections: [number, number][] = [];
  let text = '';
  let open: number | undefined;
  for (const character of marked) {
    if (character === '‸') selections.push([text.length, text.length]);
    else if (character !== '«' && character !== '»') text += character;
    else if (open === undefined) open = text.length;
    else {
      selections.push(character === '»' ? [open, text.length] : [text.length, open]);
      open = undefined;
    }
  }
  return { text, selections: selections.length > 0 ? selections : [[0, 0]] };
}

export function writeMarkers(text: string, selections: number[][]) {
  const ordered = selections.toSorted((a, b) => Math.min(...b) - Math.min(...a));
  for (const [anchor, active] of ordered) {
    const [start, end] = [Math.min(anchor, active), Math.max(anchor, active)];
    const [before, after] = anchor === active ? ['‸', ''] : anchor < active ? '«»' : '»«';
    text = text.slice(0, start) + before + text.slice(start, end) + after + text.slice(end);
  }
  return text;
}
