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
  expect(faultsOf('link/new.ts', "import { count } from '../base/text.js';")).toEqual([]);
});

test.each([
  ['link/new.ts', "import type { Outcome } from '../assessment/assessment.js';", 'layer below'],
  ['link/new.ts', "await import('../render/stylesheet.js');", 'layer below'],
  ['link/new.ts', "type A = import('../assessment/assessment.js').Outcome;", 'layer below'],
  ['judge/new.ts', "import { escapeRst } from '../rst/rst-syntax.js';", 'layer below'],
  ['judge/new.ts', "import { escapeLog } from '../render/log/log-syntax.js';", 'layer below'],
  ['judge/new.ts', "import { parseRecord } from '../stored/record.js';", 'layer below'],
  ['judge/new.ts', "import type { Settings } from '../options/settings.js';", 'layer below'],
  ['judge/new.ts', "import { readText } from '../files/decode.js';", 'layer below'],
  ['cli/new.ts', "export * from '../action/run.js';", 'layer below'],
  ['link/new.ts', "import { isMlxItem } from '../dialects/mlx/mlx-items.js';", 'one dialect'],
  ['dialects/dox/new.ts', "import { isMlxItem } from '../mlx/mlx-items.js';", 'one dialect'],
  ['judge/verdicts.ts', "import type { Trace } from './trace.js';", 'cycle'],
  ['loose.ts', '', 'no layer'],
])('%s may not hold %s', (file, code, fault) => {
  expect(faultsOf(file, code)).toEqual([expect.stringContaining(fault)]);
});
