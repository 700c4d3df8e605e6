import assert from 'node:assert/strict';
import ts from 'typescript';
import { apply } from '../../../src/core';
import { holdsForMost, realFiles } from './sample';

// TypeScript reads JSON with comments by its own parser.
function read(text) {
  const { config, error } = ts.parseConfigFileTextToJson('a.json', `{"value": ${text.replace(/^\ufeff/, '')}\n}`);
  assert.equal(error, undefined);
  return config.value;
}

function commentsOf(text) {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, false, undefined, text);
  const comments = [];
  for (let kind = scanner.scan(); kind !== ts.SyntaxKind.EndOfFileToken; kind = scanner.scan()) {
    const isComment = kind === ts.SyntaxKind.SingleLineCommentTrivia || kind === ts.SyntaxKind.MultiLineCommentTrivia;
    if (isComment) comments.push(scanner.getTokenText().replace(/\s+/g, ' ').trim());
  }
  return comments;
}

function assertSorted(node) {
  if (ts.isObjectLiteralExpression(node)) {
    const names = node.properties.map(({ name }) => name.text);
    assert.deepEqual(names, names.toSorted());
  }
  ts.forEachChild(node, assertSorted);
}

const linesOf = (text) => text.split(/\r?\n/).map((line) => [...line.replaceAll(',', '')].sort().join(''));

describe('real JSON files', () => {
  const hasComments = (text) => /(?:^|\s)\/[/*]/.test(text) && commentsOf(text).length > 0;
  let files;
  before(() => {
    files = [
      ...realFiles(/package\.json$/, 60),
      ...realFiles(/(?<!package)\.json$/, 40, (text) => text.trim() !== ''),
      ...realFiles(/(?:tsconfig.*\.json|\.jsonc|\.eslintrc|\.vscode\/.*\.json)$/, 8, hasComments),
    ];
  });

  it('keep their values and comments when formatted, and their values when minified', () => {
    holdsForMost(files, ({ text }) => {
      const formatted = apply(text, ['formatJson'], { language: 'jsonc' });
      assert.deepEqual(read(formatted), read(text));
      assert.deepEqual(commentsOf(formatted), commentsOf(text));
      assert.deepEqual(JSON.parse(apply(text, ['minifyJson'])), read(text));
    });
  });

  it('keep their values, comments and layout when their keys are sorted', () => {
    holdsForMost(files, ({ text }) => {
      const sorted = apply(text, ['sortJsonKeys'], { language: 'jsonc' });
      assert.deepEqual(read(sorted), read(text));
      assert.deepEqual(commentsOf(sorted).sort(), commentsOf(text).sort());
      assertSorted(ts.parseJsonText('a.json', sorted));
      if (text.trim().includes('\n')) assert.deepEqual(linesOf(sorted).sort(), linesOf(text).sort());
    });
  });
});
