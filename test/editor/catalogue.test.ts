import { assert } from 'chai';
import * as vscode from 'vscode';
import { catalogue } from '../../src/core';
import { open, run } from './editor';

describe("each transform's command", () => {
  it('gives its first example in this host', async function () {
    this.timeout(300_000);
    const editor = await open('');
    for (const { id, examples, report } of catalogue) {
      const { input, options, output, shape } = examples[0];
      await editor.edit((builder) => builder.replace(new vscode.Range(0, 0, editor.document.lineCount, 0), input));
      const { status, message } = await run(id, {
        ...options,
        scope: 'document',
        output: report ? 'clipboard' : 'replace',
      });
      assert.notEqual(status, 'failed', `${id}: ${message}`);
      const result = report ? await vscode.env.clipboard.readText() : editor.document.getText();
      if (shape) assert.match(result, shape, id);
      else assert.equal(result, output, id);
    }
  });
});
