import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Rule } from 'eslint';

/** Hears each import and re-export of a file, those of types too. */
export function onImports(hear: (path: string, node: Rule.Node) => void): Rule.RuleListener {
  const listener = (node: Rule.Node & { source?: { value?: unknown } | null }) => {
    if (typeof node.source?.value === 'string') hear(node.source.value, node);
  };
  return { ImportDeclaration: listener, ExportNamedDeclaration: listener, ExportAllDeclaration: listener };
}

/** The project's file that an import names; `undefined` for a package. */
export function resolveImport(importer: string, path: string): string | undefined {
  if (!path.startsWith('.')) return undefined;
  const base = resolve(dirname(importer), path);
  return [`${base}.ts`, join(base, 'index.ts')].find(existsSync);
}
