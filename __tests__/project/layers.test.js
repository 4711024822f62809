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
  expect(faultsOf('core/new.ts', "import { count } from '../base/text.js';")).toEqual([]);
});

test.each([
  ['core/new.ts', "import type { Outcome } from '../assess/assessment.js';", 'layer below'],
  ['core/new.ts', "await import('../write/stylesheet.js');", 'layer below'],
  ['core/new.ts', "type A = import('../assess/assessment.js').Outcome;", 'layer below'],
  ['core/new.ts', "import { parseRecord } from '../read/stored/record.js';", 'layer below'],
  ['core/new.ts', "import type { Settings } from '../config/settings.js';", 'may not know'],
  ['core/new.ts', "import { relativePath } from '../host/paths.js';", 'may not know'],
  ['read/new.ts', "import { Ledger } from '../core/ledger.js';", 'layer below'],
  ['assess/new.ts', "import { escapeRst } from '../write/rst/rst-syntax.js';", 'layer below'],
  ['apps/cli/new.ts', "export * from '../action/run.js';", 'one front end'],
  ['assess/new.ts', "import { isMlxItem } from '../read/docs/mlx/mlx-items.js';", 'one dialect'],
  ['read/docs/dox/new.ts', "import { isMlxItem } from '../mlx/mlx-items.js';", 'one dialect'],
  ['core/judge/verdicts.ts', "import type { Trace } from './trace.js';", 'cycle'],
  ['loose.ts', '', 'no layer'],
])('%s may not hold %s', (file, code, fault) => {
  expect(faultsOf(file, code)).toEqual([expect.stringContaining(fault)]);
});
