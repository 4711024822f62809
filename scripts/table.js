// The tables of src/config/, for the scripts that make files from them.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import typescript from 'typescript';
import { ROOT } from './project.js';

/** Loads a file that imports nothing but types. */
function load(name) {
  const source = readFileSync(path.join(ROOT, 'src', 'config', name), 'utf8');
  const { outputText } = typescript.transpileModule(source, {
    compilerOptions: { module: 'ES2022', target: 'ES2022' },
  });
  return import(`data:text/javascript,${encodeURIComponent(outputText)}`);
}

export const { mayStandInFile, OPTION_GROUPS, OPTIONS } = await load('table.ts');
export const { OUTPUTS } = await load('outputs.ts');
export const { OWN_KEYS, SETTING_PREFIXES, SPHINX_KEYS } = await load('rule-keys.ts');
