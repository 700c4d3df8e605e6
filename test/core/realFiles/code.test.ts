import assert from 'node:assert/strict';
import { parse } from 'acorn';
import ts from 'typescript';
import { apply } from '../../../src/core';
import { holdsForMost, realFiles } from './sample';

const CAMEL = /^[a-z]+(?:[A-Z][a-z]{2,})+$/;
const letters = (name) => name.replace(/(?<=[^_$#])_+(?=[^_])/g, '').toLowerCase();

/** What TypeScript's parser makes of a file: every node's kind, and the text and comments of those without children. */
function leavesOf(text, path) {
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const leaves = [];
  const visit = (node) => {
    const children = node.getChildren(file).filter((child) => !ts.isJSDoc(child));
    const lead = children.length > 0 ? '' : text.slice(node.pos, node.getStart(file));
    leaves.push({ kind: node.kind, lead, text: children.length > 0 ? '' : node.getText(file), value: node.text });
    children.forEach(visit);
  };
  file.getChildren().forEach(visit);
  return file.parseDiagnostics.length === 0 ? leaves : undefined;
}

const isName = ({ kind }) => kind === ts.SyntaxKind.Identifier || kind === ts.SyntaxKind.PrivateIdentifier;
const isString = ({ kind }) => kind === ts.SyntaxKind.StringLiteral;
const isText = (leaf) => isString(leaf) || leaf.kind === ts.SyntaxKind.NoSubstitutionTemplateLiteral;

/** Runs a step on a file, and pairs the leaves before with those after. */
function pairsAfter(step, { text, path }, language) {
  const after = leavesOf(apply(text, [step], { language }), path);
  const before = leavesOf(text, path);
  assert.ok(after, 'The result does not parse.');
  assert.equal(after.length, before.length);
  return before.map((leaf, index) => [leaf, after[index]]);
}

for (const [language, pattern] of [
  ['javascript', /\.[cm]?js$/],
  ['typescript', /\.ts$/],
]) {
  describe(`real ${language} files`, () => {
    const filesWith = (wanted) =>
      realFiles(pattern, 60, (text, path) => text.length < 20_000 && leavesOf(text, path)?.some(wanted));

    it('have their names restyled, and nothing else', () => {
      holdsForMost(
        filesWith((leaf) => isName(leaf) && CAMEL.test(leaf.text)),
        (file) => {
          const renamed = new Map();
          for (const [old, now] of pairsAfter('snakeCase', file, language)) {
            if (!isName(old)) assert.deepEqual(now, old);
            else {
              assert.deepEqual([now.kind, now.lead, letters(now.text)], [old.kind, old.lead, letters(old.text)]);
              assert.equal(now.text, renamed.get(old.text) ?? now.text, 'One name has two spellings.');
              renamed.set(old.text, now.text);
            }
          }
          assert.ok(
            [...renamed].some(([old, now]) => old !== now),
            'Nothing changed.',
          );
        },
      );
    });

    it('have the quotes of every string swapped, and keep their values', () => {
      holdsForMost(filesWith(isString), (file) => {
        for (const [old, now] of pairsAfter('swapQuotes', file, language)) {
          assert.deepEqual(now, isString(old) ? { ...old, text: now.text } : old);
          if (isString(old)) assert.notEqual(now.text[0], old.text[0]);
        }
      });
    });

    it('keep their values through a cycle of quotes', () => {
      holdsForMost(filesWith(isString), (file) => {
        const pairs = pairsAfter('cycleQuotes', file, language);
        for (const [old, now] of pairs) assert.deepEqual(now, isText(old) ? { ...now, value: old.value } : old);
        assert.ok(
          pairs.some(([old, now]) => old.text !== now.text),
          'Nothing changed.',
        );
      });
    });
  });
}

describe('real JSON files', () => {
  it('have their keys restyled, and nothing else', () => {
    const read = (text) => parse(`(${text})`, { ecmaVersion: 'latest' }).body[0].expression;
    const flat = (node) => {
      if (node.properties)
        return ['{', ...node.properties.flatMap(({ key, value }) => [{ key: key.value }, ...flat(value)]), '}'];
      return node.elements ? ['[', ...node.elements.flatMap(flat), ']'] : [node.raw ?? node.argument.raw];
    };
    const loose = (item) => item.key?.replace(/[ _.-]/g, '').toLowerCase() ?? item;
    holdsForMost(
      realFiles(/\.json$/, 100, (text) => /"[a-z]+[A-Z][a-z]+":/.test(text)),
      ({ text }) => {
        const result = apply(text, ['snakeCase'], { language: 'json' });
        assert.notEqual(result, text);
        assert.deepEqual(flat(read(result)).map(loose), flat(read(text)).map(loose));
      },
    );
  });
});
