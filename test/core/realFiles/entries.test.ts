import assert from 'node:assert/strict';
import ts from 'typescript';
import { apply } from '../../../src/core';
import { holdsForMost, realFiles } from './sample';

const { compare } = new Intl.Collator('en');
const lineStart = (text, offset) => text.lastIndexOf('\n', offset - 1) + 1;
const lineEnd = (text, offset) => offset + text.slice(offset).search(/\r?\n|$/);

/** Runs a step on whole lines, as a selection in the document. */
function runOn(text, from, to, step, language) {
  const [before, after] = [text.slice(0, lineStart(text, from)), text.slice(lineEnd(text, to))];
  return (
    before + apply(text.slice(before.length, text.length - after.length), [step], { language, before, after }) + after
  );
}

const parse = (text, path) => ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
const membersOf = (node) => {
  if (ts.isObjectLiteralExpression(node)) return node.properties;
  if (ts.isArrayLiteralExpression(node) || ts.isNamedImports(node) || ts.isNamedExports(node)) return node.elements;
  return ts.isEnumDeclaration(node) || ts.isInterfaceDeclaration(node) || ts.isClassLike(node)
    ? node.members
    : undefined;
};

/** The nodes whose members each have their lines to themselves. */
function listsIn(file) {
  const lineOf = (offset) => file.getLineAndCharacterOfPosition(offset).line;
  const found = [];
  const visit = (node) => {
    const members = membersOf(node) ?? [];
    const ends = [members.pos, ...members.map((member) => member.end)];
    const standsAlone = (member, at) => lineOf(member.getStart()) > lineOf(ends[at]);
    if (members.length > 2 && members.every(standsAlone) && lineOf(node.end) > lineOf(ends.at(-1))) found.push(node);
    ts.forEachChild(node, visit);
  };
  visit(file);
  return found;
}

/** Last to first, except that a spread stays, as it overrides what is above it, and nothing passes it. */
function reversed(members) {
  const isSpread = (member) => ts.isSpreadAssignment(member) || ts.isSpreadElement(member);
  const at = members.findIndex(isSpread);
  if (at < 0) return members.toReversed();
  return [...members.slice(0, at).toReversed(), members[at], ...reversed(members.slice(at + 1))];
}

/** What a node says, as its tree of kinds and words, with the members of `turned` reversed. */
function meaningOf(node, turned = undefined) {
  const children = [];
  ts.forEachChild(node, (child) => void children.push(child));
  const members = turned?.parent === node ? turned.members : [];
  const ordered = children.map((child) =>
    members.includes(child) ? reversed(members)[members.indexOf(child)] : child,
  );
  return `${node.kind}(${children.length > 0 ? ordered.map((child) => meaningOf(child, turned)).join() : (node.text ?? '')})`;
}

/** Holds that reversing some lines turns just these members round, and keeps every other sign. */
function checkReversed({ text, path }, parent, members, [from, to]) {
  const result = runOn(text, from, to, 'reverseLines', path.endsWith('.ts') ? 'typescript' : 'javascript');
  const file = parse(result, path);
  assert.equal(file.parseDiagnostics.length, 0, 'It does not parse.');
  assert.ok(
    meaningOf(file) === meaningOf(parent.getSourceFile(), { parent, members: [...members] }),
    `It differs from ${from} to ${to}.`,
  );
  const signsOf = (code) => code.match(/\S/g).sort().join('');
  assert.ok(signsOf(result) === signsOf(text), 'A comment or a comma was lost.');
}

describe('entries of real files', () => {
  it("sort as npm has a package's dependencies", () => {
    const dependenciesOf = (text) => /"devDependencies": \{\s*\n([^}]*\n[^}]*[^\s}])\s*\n\s*\}/d.exec(text)?.indices[1];
    holdsForMost(realFiles(/\/package\.json$/, 150, dependenciesOf), ({ text }) => {
      const [from, to] = dependenciesOf(text);
      const shuffled = runOn(text, from, to, { transform: 'shuffleLines', seed: 1 }, 'json');
      const sorted = JSON.parse(
        runOn(shuffled, from, lineStart(shuffled, shuffled.indexOf('}', from)) - 2, 'sortLines', 'json'),
      );
      assert.deepEqual(sorted, JSON.parse(text));
      assert.deepEqual(Object.keys(sorted.devDependencies), Object.keys(sorted.devDependencies).sort(compare));
    });
  });

  it('sort inside a whole JSON document', () => {
    const isLaidOut = (text) => text.trimEnd() === JSON.stringify(JSON.parse(text), undefined, 2);
    const suits = (text) =>
      /^\{\n {2}"\D[^]*\n {2}"\D/.test(text) && !/\/[/*] |,\s*[}\]]/.test(text) && isLaidOut(text);
    holdsForMost(realFiles(/\.json$/, 150, suits), ({ text }) => {
      const sorted = JSON.parse(apply(text, ['sortLines'], { language: 'json' }));
      assert.deepEqual(sorted, JSON.parse(text));
      assert.deepEqual(Object.keys(sorted), Object.keys(sorted).sort(compare));
    });
  });

  it('turn round in objects, arrays, classes and interfaces, with or without the brackets', () => {
    const files = realFiles(/\.(?:[cm]?js|ts)$/, 100, (text, path) => listsIn(parse(text, path)).length > 0);
    holdsForMost(files, (file) => {
      const lists = listsIn(parse(file.text, file.path));
      for (const list of new Set([lists[0], lists.at(-1)])) {
        const members = membersOf(list);
        checkReversed(file, list, members, [members[0].getStart(), members.at(-1).end]);
        checkReversed(file, list, members, [members.pos, list.end]);
      }
    });
  });

  it('turn round as imports', () => {
    const importsOf = ({ statements }) =>
      statements.slice(
        0,
        statements.findIndex((node) => !ts.isImportDeclaration(node)),
      );
    const suits = (text, path) => /^import .*\n/m.test(text) && importsOf(parse(text, path)).length > 2;
    holdsForMost(realFiles(/\.(?:m?js|ts)$/, 80, suits), (file) => {
      const source = parse(file.text, file.path);
      const imports = importsOf(source);
      checkReversed(file, source, imports, [imports[0].getStart(), imports.at(-1).end]);
    });
  });
});
