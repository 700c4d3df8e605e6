import { relative, resolve, sep } from 'node:path';
import type { Rule } from 'eslint';
import { onImports, resolveImport } from './imports';

/** Each folder's parts from the lowest to the highest. A part may import from those before it, never from those after. */
const LAYERS: Readonly<Record<string, readonly string[]>> = {
  src: ['core', 'host', 'worker', 'editor', 'ui', 'start', 'extension'],
  'src/core': [
    'error',
    'limits',
    'text',
    'formats',
    'edits',
    'run',
    'learn',
    'transforms',
    'catalogue',
    'readSteps',
    'find',
    'index',
  ],
  'src/editor': [
    'messages',
    'progress',
    'tabs',
    'settings',
    'targets',
    'outputs',
    'turns',
    'work',
    'files',
    'executor',
    'services',
  ],
};

const ROOT = resolve(__dirname, '../..');

export const layers: Rule.RuleModule = {
  create(context) {
    const from = partsOf(context.filename);
    return onImports((path, node) => {
      const imported = resolveImport(context.filename, path);
      const message = imported && problemWith(from, partsOf(imported));
      if (message) context.report({ node, message });
    });
  },
};

function problemWith(from: readonly string[], to: readonly string[]): string | undefined {
  const depth = from.findIndex((part, index) => part !== to[index]);
  const folder = from.slice(0, depth).join('/');
  const [own = '', other = ''] = [from[depth], to[depth]];
  const order = LAYERS[folder];
  if (!order) return undefined;
  const unplaced = [own, other].find((part) => !order.includes(part));
  if (unplaced !== undefined) return `Give ${folder}/${unplaced} its place in scripts/lint/layers.ts.`;
  return order.indexOf(other) > order.indexOf(own) ? `Imports run one way: ${other} stands above ${own}.` : undefined;
}

function partsOf(file: string): string[] {
  return relative(ROOT, file).replace(/\.ts$/, '').split(sep);
}
