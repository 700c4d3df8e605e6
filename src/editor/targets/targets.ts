import * as vscode from 'vscode';
import type { Request, Scope } from '../../core/run/request';
import type { Step } from '../../core/run/steps';
import { IDENTIFIER, INSERTION_POINT, type Caret } from '../../core/text/carets';
import { count, quote } from '../../core/text/wording';
import { setting } from '../settings/settings';

/** How far to each side of a caret to look, so that many carets on one huge line stay quick. */
const CARET_REACH = 200;

const WORD: Caret = { ...IDENTIFIER, noun: 'word' };

export type Selected = Pick<vscode.TextEditor, 'document' | 'selections'>;

/** What a run acts on. */
export interface Targets {
  /** In order, and never overlapping. */
  readonly ranges: readonly vscode.Range[];
  /** The selections, widened where the ranges were. They follow the edit. */
  readonly selections: readonly vscode.Selection[];
  /** "2 selections" or "the whole document". With no ranges, what is missing: "no number at the caret". */
  readonly name: string;
}

/** What a request comes to in an editor, right now. */
export interface PlannedRun {
  /** With the user's defaults filled in. */
  readonly steps: readonly Step[];
  readonly targets: Targets;
}

export function findTargets(editor: Selected, { steps, scope }: Pick<Request, 'steps' | 'scope'>): Targets {
  const { document, selections } = editor;
  const caret = caretOf(steps);
  const named = (ranges: vscode.Range[], name: (amount: number) => string, moved = selections): Targets => {
    const merged = mergeOverlapping(ranges);
    return { ranges: merged, selections: moved, name: name(merged.length) };
  };
  const atCarets = (finder: Caret) => {
    const ranges = selections.flatMap((selection) => rangeAround(document, selection, finder) ?? []);
    return named(ranges, (amount) => {
      if (amount === 0) return `no ${finder.noun} at the caret`;
      return amount === 1 ? `the ${finder.noun} ${quote(document.getText(ranges[0]))}` : count(amount, finder.noun);
    });
  };

  switch (effectiveScope(editor, scope, caret)) {
    case 'insertion':
      return named([...selections], (amount) => (amount === 1 ? 'the caret' : count(amount, 'caret')));
    case 'selection': {
      const widens = steps.some((step) => step.transform.wholeLines);
      const moved = selections.map((selection) => (widens ? widen(document, selection) : selection));
      const ranges = moved.filter((selection) => !selection.isEmpty);
      return named(ranges, (amount) => ['no selection', 'the selection'][amount] ?? count(amount, 'selection'), moved);
    }
    case 'word':
      return atCarets(caret && caret !== INSERTION_POINT ? caret : WORD);
    case 'line': {
      const ranges = selections.map((selection) => linesOf(document, selection));
      return named(ranges, (amount) =>
        amount === 1 && ranges[0]?.isSingleLine ? 'the current line' : 'the current lines',
      );
    }
    case 'document':
      return named([wholeRange(document)], () => 'the whole document');
  }
}

export function wholeRange(document: vscode.TextDocument): vscode.Range {
  return new vscode.Range(new vscode.Position(0, 0), document.lineAt(document.lineCount - 1).range.end);
}

export function areSame(these: readonly vscode.Selection[], those: readonly vscode.Selection[]): boolean {
  return these.length === those.length && these.every((selection, index) => those[index]?.isEqual(selection));
}

/** The first step decides. With `within` or `eachLine` it picks its own pieces, and a caret's word is too little. */
export function caretOf([first]: readonly Step[]): Caret | undefined {
  return first?.options.within || first?.options.eachLine ? undefined : first?.transform.caret;
}

function effectiveScope({ document, selections }: Selected, scope: Scope, caret: Caret | undefined) {
  if (scope !== 'auto') return scope;
  if (caret === INSERTION_POINT) return 'insertion';
  if (selections.some((selection) => !selection.isEmpty)) return 'selection';
  const preferred = setting('emptySelection', document);
  if (preferred !== 'auto') return preferred;
  return caret ? 'word' : 'document';
}

/** What `caret` finds at a caret, or a selection grown by what it finds at either end. */
function rangeAround(
  document: vscode.TextDocument,
  selection: vscode.Selection,
  caret: Caret,
): vscode.Range | undefined {
  const start = rangeAt(document, selection.start, caret);
  if (selection.isEmpty) return start;
  return selection.union(start ?? selection).union(rangeAt(document, selection.end, caret) ?? selection);
}

function rangeAt(document: vscode.TextDocument, { line, character }: vscode.Position, caret: Caret) {
  const { text } = document.lineAt(line);
  for (let reach = CARET_REACH; ; reach *= 8) {
    const from = Math.max(0, character - reach);
    const span = caret.spanAt(text.slice(from, character + reach), character - from);
    if (!span) return undefined;
    const [start, end] = [from + span.start, from + span.end];
    const mayBeCut = Math.max(character - start, end - character) > reach / 2;
    if (!mayBeCut) return new vscode.Range(line, start, line, end);
  }
}

/** The lines that a selection touches. One that ends at column 0 leaves that line out. */
function linesOf(document: vscode.TextDocument, { start, end }: vscode.Range): vscode.Range {
  const last = end.character === 0 && end.line > start.line ? end.line - 1 : end.line;
  return new vscode.Range(start.with({ character: 0 }), document.lineAt(last).range.end);
}

function widen(document: vscode.TextDocument, selection: vscode.Selection): vscode.Selection {
  if (selection.isSingleLine) return selection;
  const { start, end } = linesOf(document, selection).union(selection);
  return selection.isReversed ? new vscode.Selection(end, start) : new vscode.Selection(start, end);
}

export function mergeOverlapping(ranges: readonly vscode.Range[]): vscode.Range[] {
  const merged: vscode.Range[] = [];
  for (const range of ranges.toSorted((a, b) => a.start.compareTo(b.start) || a.end.compareTo(b.end))) {
    const last = merged.at(-1);
    if (last && (range.start.isBefore(last.end) || range.isEqual(last))) merged[merged.length - 1] = last.union(range);
    else merged.push(range);
  }
  return merged;
}
