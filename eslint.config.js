import css from '@eslint/css';
import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';
import layers from './scripts/eslint-layers.js';

export default typescript.config(
  { ignores: ['dist', '.peers', 'out', '**/_build', 'fixtures/sources'] },
  { files: ['**/*.{js,ts}'], ...js.configs.recommended },
  // Control characters are this project's subject matter.
  { files: ['**/*.{js,ts}'], languageOptions: { globals: globals.node }, rules: { 'no-control-regex': 'off' } },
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
    files: ['src/write/html/page/*.js'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { globals: globals.browser, parserOptions: { projectService: true } },
  },
  {
    files: ['src/**/*.css'],
    language: 'css/css',
    extends: [css.configs.recommended],
    rules: { 'css/use-baseline': ['error', { available: 'newly', allowPropertyValues: { 'break-after': ['avoid'] } }] },
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/apps/action/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: ['@actions/*'] }] },
  },
  {
    files: ['src/{core,model}/**/*.ts'],
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex: '^[^.]', message: 'The core imports no library.' }] }],
      'no-restricted-globals': ['error', 'process', 'performance'],
      'no-restricted-properties': ['error', { object: 'Date', property: 'now', message: 'The core has no clock.' }],
    },
  },
);
