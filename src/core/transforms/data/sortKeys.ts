import { visitJson } from '../../formats/json/json';

/** Up to this length an object's members are copied into one string, which takes far less memory than its parts. */
const LONGEST_COPIED = 4096;
/** So are this many parts of one member, as in a long array of objects. */
const MOST_PARTS = 1024;

/** A name and its value, gathered as text. */
class Member {
  private text = '';
  private readonly parts: string[] = [];

  constructor(readonly name: string) {}

  add(part: string): void {
    if (this.parts.push(part) === MOST_PARTS) this.text += this.parts.splice(0).join('');
  }

  toString(): string {
    return this.parts.reduce((text, part) => text + part, this.text);
  }
}

/** The JSON with the members of each object in order, and its whitespace left for a layout to mend. */
export function sortKeys(json: string): string {
  const root = new Member('');
  const openObjects: { start: number; members: Member[] }[] = [];
  let copied = 0;

  // Arrays and scalars pass through as slices of the text, so only objects cost anything.
  const append = (text: string) => (openObjects.at(-1)?.members.at(-1) ?? root).add(text);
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
      openObjects.at(-1)?.members.push(new Member(name));
    },
    close(bracket, end) {
      if (bracket !== '}') return;
      endMember(end);
      copied = end + 1;
      const { start = 0, members = [] } = openObjects.pop() ?? {};
      const texts = members.sort(byName).map((member) => member.toString());
      append(end - start > LONGEST_COPIED ? `{${link(texts)}}` : ['{', texts.join(','), '}'].join(''));
    },
  });
  return root.toString() + json.slice(copied);
}

/** Joins with `+`, which the engine does without copying, so that deep nesting does not copy a text at each level. */
function link(texts: readonly string[]): string {
  return texts.reduce((joined, text) => (joined === '' ? text : `${joined},${text}`), '');
}

function byName(a: Member, b: Member): number {
  return a.name < b.name ? -1 : Number(a.name > b.name);
}
