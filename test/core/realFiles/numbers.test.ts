import assert from 'node:assert/strict';
import { parse } from 'acorn';
import { apply } from '../../../src/core';
import { holdsForMost, realFiles } from './sample';

/** A program's tree, with each number passed through `change`. A minus before a number is the number's own. */
function shapeOf(text, change) {
  const tree = parse(text, { ecmaVersion: 'latest', sourceType: 'module', allowReturnOutsideFunction: true });
  const isNumber = (node) => node?.type === 'Literal' && ['number', 'bigint'].includes(typeof node.value);
  const changed = (value) => change(Number(value)).toPrecision(12);
  return JSON.stringify(tree, (key, node) => {
    if (key === 'start' || key === 'end') return undefined;
    if (node?.type === 'UnaryExpression' && node.operator === '-' && isNumber(node.argument)) {
      return changed(-node.argument.value);
    }
    return isNumber(node) ? changed(node.value) : node;
  });
}

function hasNumbers(text) {
  try {
    return shapeOf(text, () => 0) !== shapeOf(text, () => 1);
  } catch {
    return false;
  }
}

describe('numbers in real files', () => {
  it('Increment adds one to the number literals of JavaScript, and changes nothing else', () => {
    holdsForMost(realFiles(/\.[cm]?js$/, 50, hasNumbers), ({ text }) => {
      const result = apply(text, ['increment'], { language: 'javascript' });
      assert.equal(
        shapeOf(result, (value) => value),
        shapeOf(text, (value) => value + 1),
      );
    });
  });

  it('Calculate changes the numbers of JSON, and nothing else', () => {
    const isStrict = (text) => /": -?\d/.test(text) && !/^\s*\/[/*]|,\s*[}\]]/m.test(text);
    holdsForMost(realFiles(/\.json$/, 40, isStrict), ({ text }) => {
      const result = apply(text, [{ transform: 'calculate', expression: 'x * 2' }], { language: 'json' });
      const doubled = JSON.parse(text, (_key, value) => (typeof value === 'number' ? value * 2 : value));
      assert.deepEqual(JSON.parse(result), doubled);
    });
  });
});
