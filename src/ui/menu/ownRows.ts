import { quote } from '../../core/text/wording';
import { asPlainText } from '../../editor/messages';
import type { Dialogue } from '../dialogue';
import type { Row } from '../pick';
import { nameToRename } from './atCaret';
import type { Action } from './chain';
import type { OwnRow } from './listing';

export function ownRow(row: Row<Action>, keywords: readonly string[] = []): OwnRow<Action> {
  return { id: row.label, title: row.label.replace(/^\$\(.*?\) /, ''), keywords, row };
}

export function buildRow(startChain: () => unknown): OwnRow<Action> {
  const row = {
    label: '$(add) Build a Pipeline…',
    detail: 'Chains several transforms into one edit, which you can save.',
    value: () => void startChain(),
  };
  return ownRow(row, ['pipeline', 'chain', 'chain transforms', 'several steps', 'macro', 'recipe', 'workflow']);
}

/** It shows the menu again, with the output set. */
export function renameRow(dialogue: Dialogue): OwnRow<Action> | undefined {
  const name = nameToRename(dialogue);
  if (name === undefined) return undefined;
  const row = {
    label: '$(replace-all) Rename Everywhere…',
    description: asPlainText(quote(name)),
    detail: "Choose a transform, and the language's own rename carries the new name through the project.",
    value: () => void (dialogue.delivery = { ...dialogue.delivery, output: 'rename' }),
  };
  return ownRow(row, [
    'rename',
    'rename symbol',
    'rename variable',
    'refactor',
    'all uses',
    'all references',
    'whole project',
  ]);
}
