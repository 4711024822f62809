import path from 'node:path';
import { Linter } from 'eslint';
import typescript from 'typescript-eslint';
import layers from '../../scripts/eslint-layers.js';
import { ROOT } from '../../scripts/project.js';

const CONFIG = {
  files: ['**/*.ts'],
  languageOptions: { parser: typescript.parser },
  plugins: { project: { rules: { layers } } },
  rules: { 'project/layers': 'error' },
};
const faultsOf = (file, code) =>
  new Linter({ cwd: ROOT }).verify(code, CONFIG, path.join(ROOT, 'src', file)).map(({ message }) => message);

test('an import from below is allowed', () => {
  expect(faultsOf('trace/new.ts', "import { count } from '../base/text.js';")).toEqual([]);
});

test.each([
  ['trace/new.ts', "import type { Outcome } from '../outcome/outcome.js';", 'layer below'],
  ['trace/new.ts', "await import('../render/stylesheet.js');", 'layer below'],
  ['trace/new.ts', "type A = import('../outcome/outcome.js').Outcome;", 'layer below'],
  ['cli/new.ts', "export * from '../action/run.js';", 'layer below'],
  ['trace/new.ts', "import { isMlxItem } from '../dialects/mlx/mlx-items.js';", 'one dialect'],
  ['dialects/dox/new.ts', "import { isMlxItem } from '../mlx/mlx-items.js';", 'one dialect'],
  ['trace/verdicts.ts', "import type { Trace } from './trace.js';", 'cycle'],
  ['loose.ts', '', 'no layer'],
])('%s may not hold %s', (file, code, fault) => {
  expect(faultsOf(file, code)).toEqual([expect.stringContaining(fault)]);
});
