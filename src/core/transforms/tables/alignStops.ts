import type { Stops } from '../../formats/tables/operators';
import { TextBuilder } from '../../text/builder';
import { contentEnd, contentStart } from '../../text/whitespace';
import { displayWidth } from '../../text/width';

/** Pads lines of code so that their stops line up. Nothing but the spaces around each stop changes. */
export function alignStops(text: string, stops: Stops, lineBefore: string, tabSize: number): string {
  const { spaceBefore, isPlace } = stops;
  const widthOf = (cell: string) =>
    cell
      .split('\t')
      .reduce((width, part, index) => (index > 0 ? width + tabSize - (width % tabSize) : 0) + displayWidth(part), 0);

  const rows = stops.lines.map((line) => {
    const start = text.lastIndexOf('\n', line[0]?.start) + 1;
    let end = start;
    const cells = line.map((stop, index) => {
      const content = text.slice(end, stop.start);
      const written = content.slice(0, contentEnd(content));
      const shown = index === 0 && start === 0 ? lineBefore + written : written;
      const [following = ''] = /^[ \t]*\S?/.exec(text.slice(stop.end)) ?? [];
      end = stop.end + contentStart(following);
      const isLast = end === text.length || text[end] === '\n';
      const sign = text.slice(stop.start, stop.end);
      return { written, width: widthOf(shown), sign, spaceAfter: isPlace || isLast ? '' : ' ' };
    });
    return { start, end, cells };
  });
  const widths: number[] = [];
  for (const { cells } of rows)
    cells.forEach(({ width }, index) => (widths[index] = Math.max(widths[index] ?? 0, width)));

  const result = new TextBuilder();
  let copied = 0;
  for (const { start, end, cells } of rows) {
    result.add(text.slice(copied, start));
    cells.forEach(({ written, width, sign, spaceAfter }, index) => {
      const padding = ' '.repeat((widths[index] ?? 0) - width + (spaceBefore ?? 0));
      result.add(written + (spaceBefore === undefined ? sign + padding : padding + sign) + spaceAfter);
    });
    copied = end;
  }
  return result.add(text.slice(copied)).toString();
}
