// The core is synchronous and imports its libraries plainly, but reading them all would double the time of an
// activation. So the Node host gets each as a file of its own, behind stand-ins that load it on their first call.
// The web host can load only one file, and gets them bundled.

/** Each library, with the functions and classes that the core takes from it. A name left out fails the build. */
const LAZY = {
  '@noble/hashes/legacy.js': ['md5', 'sha1'],
  '@noble/hashes/sha2.js': ['sha256', 'sha512'],
  '@noble/hashes/utils.js': ['bytesToHex'],
  'any-ascii': ['default'],
  'diff/lib/diff/array.js': ['diffArrays'],
  'entities/decode': ['decodeHTML'],
  'get-east-asian-width': ['eastAsianWidth'],
  htmlparser2: ['Tokenizer'],
  'jsonc-parser/lib/esm/main.js': ['printParseErrorCode', 'visit'],
  'punycode/': ['decode', 'encode'],
};

const fileOf = (library) => `lib/${library.match(/\w+/g).join('-')}`;

/** What esbuild needs to build each library's file in `folder`. */
export const lazyBuilds = (folder) =>
  Object.entries(LAZY).map(([library, names]) => ({
    stdin: { contents: `export { ${names.join(', ')} } from '${library}';`, resolveDir: '.' },
    outfile: `${folder}/${fileOf(library)}.js`,
  }));

export const lazyLibraries = {
  name: 'lazy-libraries',
  setup(plugin) {
    plugin.onResolve({ filter: /^[^.]/ }, ({ path }) => (path in LAZY ? { path, namespace: 'lazy' } : undefined));
    plugin.onResolve({ filter: /^\./, namespace: 'lazy' }, ({ path }) => ({ path, external: true }));
    plugin.onLoad({ filter: /./, namespace: 'lazy' }, ({ path }) => ({ contents: standInsFor(path) }));
  },
};

function standInsFor(library) {
  const standIn = (name) => `
    function _${name}(...args) {
      loaded ??= require('./${fileOf(library)}.js');
      return new.target ? new loaded.${name}(...args) : loaded.${name}(...args);
    }
    export { _${name} as ${name} };`;
  return `let loaded; ${LAZY[library].map(standIn).join('')}`;
}
