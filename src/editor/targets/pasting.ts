import * as vscode from 'vscode';
import type { Scope } from '../../core/run/request';
import { count } from '../../core/text/wording';
import { findTargets, mergeOverlapping, type Selected, type Targets } from './targets';

const NAME = 'the clipboard';

/** Where the result of steps on the clipboard's text goes. As any paste does, it leaves a caret after each piece. */
export function findPlacesToPaste(selected: Selected, scope: Scope): Targets {
  const { selections } = selected;
  if (scope === 'auto') {
    const ranges = mergeOverlapping(selections);
    const name = ranges.length === 1 ? NAME : `${NAME}, at ${count(ranges.length, 'caret')}`;
    return { ranges, selections: selections.map(caretAfter), name };
  }
  const { ranges, name } = findTargets(selected, { steps: [], scope });
  return {
    ranges,
    selections: selections.map((selection) =>
      caretAfter(ranges.find((range) => range.contains(selection.start)) ?? selection),
    ),
    name: ranges.length === 0 ? name : `${NAME}, over ${name}`,
  };
}

function caretAfter({ end }: vscode.Range): vscode.Selection {
  return new vscode.Selection(end, end);
}
