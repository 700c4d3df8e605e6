import { visitJson } from '../../text/json';

/** Up to this length an object's members are copied into one string, which takes far less memory than its parts. */
const LONGEST_COPIED = 4096;

interface Member {
  readonly name: string;
  text: string;
}

/** The JSON with the members of each object in order, and its whitespace left for a layout to mend. */
export function sortKeys(json: string): string {
  const root: Member = { name: '', text: '' };
  const openObjects: { start: number; members: Member[] }[] = [];
  let copied = 0;

  // Arrays and scalars pass through as slices of the text, so only objects cost anything.
  const append = (text: string) => ((openObjects.at(-1)?.members.at(-1) ?? root).text += text);
  const endMember = (end: number) => {
    if (openObjects.at(-1)?.members.length) append(json.slice(copied, end).trimEnd().replace(/,$/, ''));
    copied = end;
  };

  visitJson(json, {
    scalar: () => undefined,
    open(bracket, start) {
      if (bracket !== '{') return;
      append(json.slice(copied, start));
      openObjects.push({ start, members: [] });
    },
    key(name, _written, offset) {
      endMember(offset);
      openObjects.at(-1)?.members.push({ name, text: '' });
    },
    close(bracket, end) {
      if (bracket !== '}') return;
      endMember(end);
      copied = end + 1;
      const { start = 0, members = [] } = openObjects.pop() ?? {};
      const texts = members.sort(byName).map(({ text }) => text);
      append(end - start > LONGEST_COPIED ? `{${link(texts)}}` : ['{', texts.join(','), '}'].join(''));
    },
  });
  return root.text + json.slice(copied);
}

/** Joins with `+`, which the engine does without copying, so that deep nesting does not copy a text at each level. */
function link(texts: readonly string[]): string {
  return texts.reduce((joined, text) => (joined === '' ? text : `${joined},${text}`), '');
}

function byName(a: Member, b: Member): number {
  return a.name < b.name ? -1 : Number(a.name > b.name);
}
