import * as vscode from 'vscode';
import { columnAfter } from '../../core/text/width';
import { inSight } from '../preview/decorations';
import { LABELS } from './wording';
import type { Standing } from './worksheet';

export const COLORS = { misfit: 'editorWarning.foreground', doubt: 'editorInfo.foreground' };

/** After more columns of old text than this, a result would be out of sight. */
const MAX_COLUMNS = 60;
const GAP = 2;

export interface Captioned {
  readonly range: vscode.Range;
  readonly standing: Standing;
  /** `undefined` for a line that stays. */
  readonly result: string | undefined;
}

/** Each line's result and standing: in a column after the lines or, if those are long, before each. */
export function captionsFor(editor: vscode.TextEditor, lines: readonly Captioned[]): vscode.DecorationOptions[] {
  const areLong = lines.some(({ range }) => range.end.character - range.start.character > MAX_COLUMNS);
  const widths = lines.map(({ range }) => widthIfAtEnd(editor, range));
  const widest = Math.max(...widths.map((width) => width ?? 0));
  return lines.flatMap(({ range, standing, result }, index) => {
    const isInQuestion = standing === 'misfit' || standing === 'doubt';
    if (result === undefined && !isInQuestion) return [];
    const width = widths[index];
    const indent = `0 0 0 ${width === undefined ? 0 : widest - width + GAP}ch`;
    const margin = areLong ? '0 1ch 0 0' : indent;
    const before = result === undefined ? undefined : { contentText: inSight(result), margin };
    const after = isInQuestion
      ? {
          contentText: LABELS[standing],
          color: new vscode.ThemeColor(COLORS[standing]),
          fontStyle: 'italic',
          margin: areLong || (!before && width !== undefined) ? margin : '0 1ch',
        }
      : undefined;
    const at = areLong ? range.start : range.end;
    return { range: new vscode.Range(at, at), renderOptions: { before, after } };
  });
}

/** How wide the line is, if the range ends it and it is short enough to line up with others. */
function widthIfAtEnd({ document, options }: vscode.TextEditor, { end }: vscode.Range): number | undefined {
  const { text } = document.lineAt(end.line);
  if (end.character < text.length || text.length > MAX_COLUMNS) return undefined;
  return columnAfter(text, 0, Number(options.tabSize));
}
