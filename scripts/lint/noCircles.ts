import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import type { Rule } from 'eslint';
import ts from 'typescript';
import { onImports, resolveImport } from './imports';

const known = new Map<string, { modified: number; imports: string[] }>();

/** Unlike the usual plugins' rule, this counts imports of types: a circle of those tangles the design just as much. */
export const noCircles: Rule.RuleModule = {
  create(context) {
    const visited = new Set<string>();
    return onImports((path, node) => {
      const imported = resolveImport(context.filename, path);
      const way = imported && wayBetween(imported, context.filename, visited);
      if (way) context.report({ node, message: `A circle: ${way.map((file) => basename(file)).join(' → ')}.` });
    });
  },
};

function wayBetween(from: string, to: string, visited: Set<string>): string[] | undefined {
  if (from === to) return [to];
  if (visited.has(from)) return undefined;
  visited.add(from);
  for (const next of importsOf(from)) {
    const rest = wayBetween(next, to, visited);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

function importsOf(file: string): string[] {
  const modified = statSync(file).mtimeMs;
  const entry = known.get(file);
  if (entry?.modified === modified) return entry.imports;
  const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
  const imports = importedFiles.flatMap(({ fileName }) => resolveImport(file, fileName) ?? []);
  known.set(file, { modified, imports });
  return imports;
}
