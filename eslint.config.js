import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';
import layers from './scripts/eslint-layers.js';

export default typescript.config(
  { ignores: ['dist', '.peers', 'out', '**/_build'] },
  js.configs.recommended,
  // Control characters are this project's subject matter.
  { languageOptions: { globals: globals.node }, rules: { 'no-control-regex': 'off' } },
  { files: ['__tests__/**', 'fixtures/**'], languageOptions: { globals: globals.jest } },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { project: { rules: { layers } } },
    rules: {
      'project/layers': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/action/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: ['@actions/*'] }] },
  },
);
