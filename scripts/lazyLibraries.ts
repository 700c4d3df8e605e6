// The core is synchronous and imports its libraries plainly, but reading them all would multiply the time of an
// activation. So each import gets a stand-in whose names load the library when one of them is first used.
// The Node host has each library as a file of its own. The web host can load only one file, so there they are
// bundled, and only their evaluation waits.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { BuildOptions, Plugin } from 'esbuild';
import ts from 'typescript';

const SOURCE = 'src';
const NO_LIBRARY = /^(?:[.#]|node:|vscode$)/;

/** Each library, with the names that the source takes from it. The rest of it is left out of the package. */
const libraries = importedNames();

/** What esbuild needs to build each library's file in `folder`. */
export function lazyBuilds(folder: string): BuildOptions[] {
  return [...libraries.keys()].map((library) => ({
    stdin: { contents: usedPartOf(library), resolveDir: '.' },
    outfile: `${folder}/${fileOf(library)}`,
  }));
}

export function lazyLibraries(kept: 'apart' | 'bundled'): Plugin {
  return {
    name: 'lazy-libraries',
    setup(plugin) {
      plugin.onResolve({ filter: /./, namespace: 'stand-in' }, ({ path }) =>
        kept === 'apart' ? { path: `./${fileOf(path)}`, external: true } : { path, namespace: 'library' },
      );
      plugin.onResolve({ filter: /^[^.]/, namespace: 'file' }, ({ path, importer }) =>
        libraries.has(path) && !importer.includes('node_modules') ? { path, namespace: 'stand-in' } : undefined,
      );
      plugin.onLoad({ filter: /./, namespace: 'stand-in' }, ({ path }) => ({ contents: standInFor(path) }));
      plugin.onLoad({ filter: /./, namespace: 'library' }, ({ path }) => ({
        contents: usedPartOf(path),
        resolveDir: '.',
      }));
    },
  };
}

function fileOf(library: string): string {
  return `lib/${library.match(/\w+/g)?.join('-') ?? ''}.js`;
}

function usedPartOf(library: string): string {
  return `export { ${[...(libraries.get(library) ?? [])].join(', ')} } from '${library}';`;
}

function standInFor(library: string): string {
  const getter = (name: string) => `get ${name}() { return (loaded ??= require('${library}')).${name}; }`;
  return `let loaded; module.exports = { __esModule: true, ${[...(libraries.get(library) ?? [])].map(getter).join()} };`;
}

function importedNames(): Map<string, Set<string>> {
  const found = new Map<string, Set<string>>();
  for (const file of readdirSync(SOURCE, { recursive: true, encoding: 'utf8' })) {
    if (!file.endsWith('.ts')) continue;
    const { statements } = ts.createSourceFile(file, readFileSync(join(SOURCE, file), 'utf8'), ts.ScriptTarget.Latest);
    for (const { moduleSpecifier, importClause } of statements.filter(ts.isImportDeclaration)) {
      const library = (moduleSpecifier as ts.StringLiteral).text;
      const names = importClause && !NO_LIBRARY.test(library) ? namesIn(importClause, file) : [];
      if (names.length > 0) found.set(library, new Set([...(found.get(library) ?? []), ...names]));
    }
  }
  return found;
}

function namesIn({ phaseModifier, name, namedBindings }: ts.ImportClause, file: string): string[] {
  if (phaseModifier === ts.SyntaxKind.TypeKeyword) return [];
  if (namedBindings && ts.isNamespaceImport(namedBindings)) {
    throw new Error(`${file} imports a whole library. Import the names that it uses.`);
  }
  const values = (namedBindings?.elements ?? []).filter(({ isTypeOnly }) => !isTypeOnly);
  return [...(name ? ['default'] : []), ...values.map((value) => (value.propertyName ?? value.name).text)];
}
