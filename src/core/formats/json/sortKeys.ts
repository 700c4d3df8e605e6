import { TextBuilder } from '../../text/builder';
import { byteOrderMarkOf } from '../../text/lines';
import { endsInLineComment, readGap } from './gaps';
import { visitJson, type Dialect } from './json';

/** Up to this length an object is copied into one string, which takes far less memory than its parts. */
const LONGEST_COPIED = 4096;

interface Member {
  readonly name: string;
  /** Its place among its object's members. */
  readonly index: number;
  readonly start: number;
  end: number;
  /** Once an object in it has been sorted: its text as far as `copied`. */
  rewritten?: TextBuilder;
  copied: number;
}

interface OpenObject {
  /** Just inside its brace. */
  readonly start: number;
  readonly members: Member[];
  readonly isImplied: boolean;
}

/**
 * The JSON with the members of each object in order. Each takes its comments along, and commas, indentation and blank
 * lines stay where they are. `lineGoesOn` says that more follows on the text's last line.
 */
export function sortKeys(json: string, dialect: Dialect, lineGoesOn = false): string {
  const root: Member = { name: '', index: 0, start: 0, end: json.length, copied: 0 };
  const open: OpenObject[] = [];
  const current = () => open.at(-1)?.members.at(-1) ?? root;
  const endValue = (end: number) => {
    if (open.length > 0) current().end = end;
  };

  // Arrays, scalars and objects that are in order pass through as slices of the text, and cost nothing.
  visitJson(
    json,
    {
      scalar: (_value, written, offset) => endValue(offset + written.length),
      key(name, _written, start) {
        const members = open.at(-1)?.members;
        members?.push({ name, index: members.length, start, end: start, copied: start });
      },
      open(bracket, offset, isImplied) {
        if (bracket === '{')
          open.push({ start: isImplied ? byteOrderMarkOf(json).length : offset + 1, members: [], isImplied });
      },
      close(bracket, end) {
        const object = bracket === '}' ? open.pop() : undefined;
        endValue(end + 1);
        if (!object || !isChanged(object.members)) return;
        const parent = current();
        const inside = writeSorted(json, object, end, lineGoesOn || !object.isImplied);
        (parent.rewritten ??= new TextBuilder()).add(json.slice(parent.copied, object.start)).add(inside);
        parent.copied = end;
      },
    },
    dialect,
  );
  return textOf(json, root);
}

function isChanged(members: readonly Member[]): boolean {
  return members.some(
    (member, index) => member.rewritten !== undefined || member.name < (members[index - 1]?.name ?? ''),
  );
}

function writeSorted(
  json: string,
  { start, members, isImplied }: OpenObject,
  end: number,
  lineGoesOn: boolean,
): string {
  const gaps = members.map((member, index) => json.slice(members[index - 1]?.end ?? start, member.start));
  gaps.push(json.slice(members.at(-1)?.end ?? start, end));
  const order = members.toSorted(byName);
  const texts = order.map((member) => textOf(json, member));
  const parts = gaps.some((gap) => gap.includes('/'))
    ? withComments(
        gaps,
        texts,
        order.map(({ index }) => index),
        isImplied,
        lineGoesOn,
      )
    : gaps.map((gap, place) => gap + (texts[place] ?? ''));
  // `+` only links its strings, so that deep nesting does not copy a long text at each level.
  return end - start > LONGEST_COPIED ? parts.reduce((text, part) => text + part) : parts.join('');
}

/** Puts each text in its place, with the comments from around the place that it had: `origins` says which. */
function withComments(written: string[], texts: string[], origins: number[], isImplied: boolean, lineGoesOn: boolean) {
  const gaps = written.map((gap, index) => readGap(gap, index > 0, index < texts.length, isImplied && index === 0));
  const lineStart = /\n[ \t]*$/.exec(gaps.find(({ place }) => place.includes('\n'))?.place ?? '')?.[0] ?? '\n';
  return gaps.flatMap(({ comma, place }, index) => {
    const { beforeComma = '', afterComma = '' } = gaps[(origins[index - 1] ?? -2) + 1] ?? {};
    const leading = gaps[origins[index] ?? -1]?.leading ?? '';
    const isFollowed = index < texts.length || lineGoesOn;
    const needsLine =
      (endsInLineComment(afterComma) && isFollowed) || (leading.includes('\n') && !(isImplied && index === 0));
    const space =
      needsLine && !/^[ \t]*[\r\n]/.test(place) && (afterComma !== '' || !place.includes('\n'))
        ? lineStart + place.trimStart()
        : place;
    // Where the next member shares the line, a comment after the comma would be that one's.
    const own = space.includes('\n') || index === texts.length ? comma + afterComma : afterComma + comma;
    return [beforeComma, own, space, leading, texts[index] ?? ''];
  });
}

function textOf(json: string, { rewritten, copied, end }: Member): string {
  return (rewritten?.toString() ?? '') + json.slice(copied, end);
}

function byName(a: Member, b: Member): number {
  return a.name < b.name ? -1 : Number(a.name > b.name);
}
