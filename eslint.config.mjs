import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import { require } from 'tsx/cjs/api';
import typescript from 'typescript-eslint';

const { layers } = require('./scripts/lint/layers.ts', import.meta.url);
const { noCircles } = require('./scripts/lint/noCircles.ts', import.meta.url);

const NODE = { regex: `^(node:.*|${builtinModules.join('|')})$`, message: 'This also runs on the web.' };
const VSCODE = { group: ['vscode'], message: 'Only editor/ and ui/ know about VS Code.' };
const TRANSFORMS = { group: ['**/transforms/**'], message: 'Reach transforms through the catalogue.' };

const forbid = (files, ...patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } });

export default defineConfig(
  globalIgnores(['dist', 'out', '.cache', '.vscode-test']),
  js.configs.recommended,
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.recommended],
  },
  {
    languageOptions: { globals: globals.node },
    rules: { eqeqeq: 'error', 'no-eval': 'error', 'no-implied-eval': 'error', 'no-new-func': 'error' },
  },
  {
    files: ['src/**'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    plugins: { project: { rules: { layers, 'no-circles': noCircles } } },
    rules: {
      'project/layers': 'error',
      'project/no-circles': 'error',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
      'no-restricted-globals': ['error', 'Buffer', 'process', 'require', 'fetch', 'XMLHttpRequest', 'WebSocket'],
    },
  },
  forbid(['src/core/**'], NODE, VSCODE),
  forbid(['src/worker/**'], NODE, VSCODE, TRANSFORMS),
  forbid(['src/worker/node/**'], VSCODE, TRANSFORMS),
  forbid(['src/editor/**', 'src/ui/**'], NODE, TRANSFORMS),
);
