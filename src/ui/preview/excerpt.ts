import * as vscode from 'vscode';
import { characterStart } from '../../core/text/graphemes';

/** Up to this much text a preview runs on everything, so that sorting or numbering shows its true result. */
export const WHOLE_UP_TO = 200_000;
const MAX_EXCERPT = 20_000;

/** The lines in view, from the first to the last. */
export function visibleRange({ document, visibleRanges, selection }: vscode.TextEditor): vscode.Range {
  const last = Math.min((visibleRanges.at(-1) ?? selection).end.line + 1, document.lineCount - 1);
  return new vscode.Range(
    new vscode.Position((visibleRanges[0] ?? selection).start.line, 0),
    document.lineAt(last).range.end,
  );
}

/** All the ranges or, if they span a lot of text, as much of their start as a preview can take. */
export function openingOf(document: vscode.TextDocument, ranges: readonly vscode.Range[]) {
  const [first, last] = [ranges[0], ranges.at(-1)];
  if (!first || !last || lengthOf(document, first.union(last)) <= WHOLE_UP_TO) return { ranges, isPartial: false };
  const opening = startOf(document, first.union(last), WHOLE_UP_TO);
  return { ranges: ranges.flatMap((range) => range.intersection(opening) ?? []), isPartial: true };
}

/**
 * The ranges to preview: all of them or, if they span a lot of text, what is in view. A step that learns from the first
 * lines `needsOpening` to give its true result, and gets it unless the view is far from there.
 */
export function excerptOf(editor: vscode.TextEditor, ranges: readonly vscode.Range[], needsOpening = false) {
  const { document } = editor;
  const [first] = ranges;
  const opening = openingOf(document, ranges);
  if (!first || !opening.isPartial) return opening;

  const visible = visibleRange(editor);
  if (needsOpening && opening.ranges.at(-1)?.end.isAfterOrEqual(visible.end)) return opening;
  const inView = ranges.flatMap((range) => range.intersection(visible) ?? []);
  const shown = startOf(document, inView[0]?.union(inView.at(-1) ?? first) ?? first, MAX_EXCERPT);
  return { ranges: ranges.flatMap((range) => range.intersection(shown) ?? []), isPartial: true };
}

/** At most `length` units from a range's start: whole lines where there are any, and always whole characters. */
export function startOf(document: vscode.TextDocument, range: vscode.Range, length: number): vscode.Range {
  if (lengthOf(document, range) <= length) return range;
  const cut = document.positionAt(document.offsetAt(range.start) + length);
  if (cut.line > range.start.line) return range.with({ end: document.lineAt(cut.line - 1).range.end });
  const character = characterStart(document.lineAt(cut.line).text, cut.character, range.start.character);
  return range.with({ end: cut.with({ character }) });
}

function lengthOf(document: vscode.TextDocument, { start, end }: vscode.Range): number {
  return document.offsetAt(end) - document.offsetAt(start);
}
