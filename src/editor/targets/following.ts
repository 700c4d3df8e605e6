import * as vscode from 'vscode';
import { advance } from '../../core/error';

/** One change of an edit: the range that it replaced, and where its new text then lies. */
interface Move {
  readonly from: vscode.Range;
  readonly to: vscode.Range;
}

/**
 * Where selections are after an edit. A selection takes in nothing that was put at its edge or across it, so one
 * whose text is gone becomes empty.
 */
export function followEdit(
  selections: readonly vscode.Selection[],
  { document, contentChanges }: vscode.TextDocumentChangeEvent,
): readonly vscode.Selection[] {
  return batchesOf(contentChanges).reduce((before, changes) => {
    const moves = movesOf(changes);
    return before.map(({ start, end, isEmpty, isReversed }) => {
      const [from, to] = [placesOf(start, moves), placesOf(end, moves)];
      if (isEmpty) return caretAt(caretIn(from, start, document));
      if (!from.end.isBefore(to.start)) return caretAt(to.start);
      return isReversed ? new vscode.Selection(to.start, from.end) : new vscode.Selection(from.end, to.start);
    });
  }, selections);
}

/** Changes that come from the last to the first do not move one another, and so can be followed at once. */
function batchesOf(changes: readonly vscode.TextDocumentContentChangeEvent[]) {
  const batches: vscode.TextDocumentContentChangeEvent[][] = [];
  for (const change of changes) {
    const batch = batches.at(-1);
    if (batch?.at(-1)?.range.start.isAfterOrEqual(change.range.end)) batch.push(change);
    else batches.push([change]);
  }
  return batches.map((batch) => batch.reverse());
}

function movesOf(changes: readonly vscode.TextDocumentContentChangeEvent[]): Move[] {
  let last: Move | undefined;
  return changes.map(({ range, text }) => {
    const start = shifted(range.start, last);
    const { line, column } = advance({ line: start.line, column: start.character + 1 }, text);
    return (last = { from: range, to: new vscode.Range(start, new vscode.Position(line, column - 1)) });
  });
}

/** Where a position may now be: at one place, or anywhere in the text that was put at it or over it. */
function placesOf(position: vscode.Position, moves: readonly Move[]): vscode.Range {
  let [low, high] = [0, moves.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (moves[middle]?.from.end.isBefore(position)) low = middle + 1;
    else high = middle;
  }
  const move = moves[low];
  const only = (place: vscode.Position) => new vscode.Range(place, place);
  if (!move || position.isBefore(move.from.start)) return only(shifted(position, moves[low - 1]));
  if (move.from.isEmpty) return move.to;
  if (position.isEqual(move.from.start)) return only(move.to.start);
  return position.isEqual(move.from.end) ? only(move.to.end) : move.to;
}

/** Where a position after a change has gone. */
function shifted(position: vscode.Position, move: Move | undefined): vscode.Position {
  if (!move) return position;
  const [from, to] = [move.from.end, move.to.end];
  if (position.line === from.line) return to.translate(0, position.character - from.character);
  return position.translate(to.line - from.line);
}

/** A caret stays with the word that it touched. In a stretch that was written anew, it keeps its line and column. */
function caretIn(places: vscode.Range, was: vscode.Position, document: vscode.TextDocument): vscode.Position {
  const { start, end, isEmpty, isSingleLine } = places;
  if (isEmpty) return start;
  if (!isSingleLine) return places.contains(was) ? document.validatePosition(was) : start;
  const before = new vscode.Range(start.line, Math.max(0, start.character - 1), start.line, start.character);
  return /[\p{L}\p{M}\p{N}_]/u.test(document.getText(before)) ? start : end;
}

function caretAt(position: vscode.Position): vscode.Selection {
  return new vscode.Selection(position, position);
}
