import * as vscode from 'vscode';
import { escapeSteps } from '../../core';
import { allEntries } from '../../core/find/suggest';
import { escapingAt } from '../../core/formats/surroundings/escaping';
import { isAtName, spotBetween, type Spot } from '../../core/formats/surroundings/spot';
import { writeStep } from '../../core/run/steps';
import { IDENTIFIER } from '../../core/text/carets';
import { contextOf } from '../../editor/targets/context';
import { Snapshot } from '../../editor/targets/snapshot';
import { findTargets } from '../../editor/targets/targets';
import type { Dialogue } from '../dialogue';
import type { Offer } from './offers';

/** For a paste into a string literal, what makes the clipboard's text safe there. */
export function escapeOffer(dialogue: Dialogue): Offer | undefined {
  const { moment, delivery, before } = dialogue;
  if (moment.clipboard === undefined || delivery.scope !== 'auto') return undefined;
  const escaping = escapingAt(spotAtCaret(dialogue));
  if (!escaping) return undefined;
  // The steps before may bring in what the clipboard's text lacks.
  const steps = escapeSteps(escaping, before.length === 0 ? moment.clipboard : undefined);
  const label = `Escape for This ${escaping.dialect === 'regex' ? 'Regex' : 'String'}`;
  const [first] = steps.map((step) => JSON.stringify(writeStep(step)));
  const entry = allEntries().find(({ step }) => JSON.stringify(writeStep(step)) === first);
  return {
    key: entry?.id ?? label,
    label,
    description: entry?.title,
    summary: 'Escapes the text for the literal that the caret is in.',
    steps,
  };
}

/** The name in code at the one caret, if the run could be a rename of it. */
export function nameToRename(dialogue: Dialogue): string | undefined {
  const { selected, delivery, standIn } = dialogue;
  const [selection, ...others] = selected.selections;
  const isPlain = delivery.input === 'editor' && delivery.scope === 'auto' && delivery.output === 'replace';
  if (!isPlain || standIn || !selection?.isSingleLine || others.length > 0) return undefined;
  const [range] = findTargets(selected, { steps: [], scope: 'word' }).ranges;
  const name = range && selected.document.getText(range);
  return name && IDENTIFIER.spanAt(name, 0)?.end === name.length && isAtName(spotAtCaret(dialogue)) ? name : undefined;
}

function spotAtCaret({ selected, moment }: Dialogue): Spot {
  const { document, editor, selections } = selected;
  const caret = selections[0]?.start ?? new vscode.Position(0, 0);
  const snapshot = new Snapshot(document, [new vscode.Range(caret, caret)], contextOf(editor, moment));
  const { language, text, before = '', after = '' } = snapshot.input;
  const offset = snapshot.offsetOf(caret);
  return spotBetween({ language, before: before + text.slice(0, offset), after: text.slice(offset) + after });
}
