import * as vscode from 'vscode';
import type { Source } from '../../core/run/options';
import type { Step } from '../../core/run/steps';
import { asPlainText } from '../../editor/messages';
import { CLIPBOARD } from '../../editor/settings/sources';
import { allTabs } from '../../editor/tabs';
import { sourceFor } from '../../editor/targets/secondTexts';
import type { Back, Dialogue } from '../dialogue';
import { oneLine } from '../oneLine';
import { heading, pick, type Row } from '../pick';
import { previewOf, screenFor, withOptions, type MoreOptions, type Question } from './question';

/** Asks where a second text is: on the clipboard, or in another open editor. The answer never holds the text itself. */
export async function pickDocument(dialogue: Dialogue, question: Question): Promise<Step | MoreOptions | Back> {
  const { document } = dialogue.selected;
  const rowFor = (label: string, description: string, source: Source): Row<Step | MoreOptions> => {
    const value = withOptions(question.step, { [question.name]: source });
    return { label, description: asPlainText(description), value, steps: previewOf(dialogue, value) };
  };
  const others = new Map(
    allTabs().flatMap(({ input, label }) => {
      const isText = input instanceof vscode.TabInputText && !input.uri.scheme.startsWith('textwright');
      return isText ? [[input.uri.toString(), { label, uri: input.uri }] as const] : [];
    }),
  );
  others.delete(document.uri.toString());
  const [clipboard, ...editors] = await Promise.all([
    vscode.env.clipboard.readText().then((text) => rowFor('$(clippy) Clipboard', oneLine(text) || 'empty', CLIPBOARD)),
    ...Array.from(others.values(), async ({ label, uri }) =>
      rowFor(`$(file) ${asPlainText(label)}`, vscode.workspace.asRelativePath(uri), await sourceFor(uri, document)),
    ),
  ]);
  return pick(dialogue, { ...screenFor(question), rows: [clipboard, heading('open editors'), ...editors] });
}
