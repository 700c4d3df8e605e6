import { assert } from 'chai';
import * as vscode from 'vscode';
import { Bookmark } from '../../src/editor/targets/bookmark';
import { writeMarkers } from '../markers';
import { open } from './editor';

/** Each change is a start, an end and the new text. */
async function follow(marked: string, changes: [number, number, string][]) {
  const editor = await open(marked);
  const { document } = editor;
  const bookmark = new Bookmark(editor);
  await editor.edit((builder) => {
    for (const [start, end, text] of changes)
      builder.replace(new vscode.Range(document.positionAt(start), document.positionAt(end)), text);
  });
  bookmark.dispose();
  for (const selection of bookmark.selections) assert.isTrue(document.validateRange(selection).isEqual(selection));
  const offsets = bookmark.selections.map(({ anchor, active }) => [anchor, active].map((at) => document.offsetAt(at)));
  return writeMarkers(document.getText(), offsets) + (bookmark.loss ? ' (lost)' : '');
}

// prettier-ignore
const CASES: [string, string, [number, number, string][], string][] = [
  ['a final line break', 'a «b»', [[3, 3, '\n']], 'a «b»\n'],
  ['a final line break, at a caret', 'a;‸', [[2, 2, '\n']], 'a;‸\n'],
  ['lines put above', 'a\n»b c«', [[0, 0, 'x\ny\n']], 'x\ny\na\n»b c«'],
  ['lines joined', 'a\r\nb\r\nc «d»', [[1, 3, ' '], [4, 6, ' ']], 'a b c «d»'],
  ['indentation', '«a»\n‸b', [[0, 0, '  '], [2, 2, '  ']], '  «a»\n  ‸b'],
  ['spaces around a sign', 'a‸=‸b', [[1, 1, ' '], [2, 2, ' ']], 'a‸ = ‸b'],
  ['trimming across an edge', '«a » \nb ‸ ', [[1, 3, ''], [5, 7, '']], '«a»\nb‸'],
  ['new quotes at both edges', "x «'a'»", [[2, 3, '"'], [4, 5, '"']], 'x «"a"»'],
  ['a text broken into lines', '{"a":«1»,"b":«2»}', [[1, 1, '\n '], [7, 7, '\n '], [12, 12, '\n']], '{\n "a":«1»,\n "b":«2»\n}'],
  ['the loss of one selection', '«a»\nb «c»', [[0, 2, '']], '‸b «c»'],
  ['the loss of them all', 'a\nb\n«c»', [[1, 5, '']], 'a‸ (lost)'],
];

describe('a bookmark follows', () => {
  for (const [name, before, changes, after] of CASES)
    it(name, async () => assert.equal(await follow(before, changes), after));
});
