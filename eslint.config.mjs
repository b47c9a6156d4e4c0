import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Imports point down the layers of docs/architecture.md, never up. */
const layer = (folders, { above, dom = true }) => ({
  files: folders.map((folder) => `src/${folder}/**`),
  rules: {
    'no-restricted-imports': ['error', { patterns: above }],
    'no-restricted-globals': dom ? 'off' : ['error', 'document', 'window', 'Element', 'Node'],
  },
});
const outer = ['**/generate/*', '**/compat/*'];
const elements = [...outer, '**/elements/*', 'lit', 'lit/*'];

export default defineConfig(
  { ignores: ['dist'] },
  js.configs.recommended,
  {
    files: ['**/*.{js,mjs,cjs}'],
    languageOptions: { globals: { ...globals.browser, ...globals.node, ...globals.mocha } },
  },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  layer(['elements'], { above: [...outer, '**/server/*'] }),
  layer(['form'], { above: [...elements, '**/server/*'] }),
  layer(['server'], { above: [...elements, '**/form/*'], dom: false }),
  layer(['rules', 'messages'], { above: [...elements, '**/form/*', '**/server/*'], dom: false }),
);
