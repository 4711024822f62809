// `npm test`: installs what is missing, runs every check, traces the product with itself, and ends with Jest's counts.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { COMMAND, PEERS, ROOT } from './project.js';
import './setup.js';

const RESULTS = path.join(PEERS, 'jest-results.json');
const JEST = ['--experimental-vm-modules', '--no-warnings', 'node_modules/jest/bin/jest.js'];
const JEST_ARGUMENTS = process.argv.slice(2);
const CHECKS = {
  Prettier: ['node_modules/prettier/bin/prettier.cjs', '--check', '.'],
  ESLint: ['node_modules/eslint/bin/eslint.js', '--max-warnings=0', '.'],
  TypeScript: ['node_modules/typescript/bin/tsc', '--strict', '--noEmit'],
  'TypeScript, of the page': ['node_modules/typescript/bin/tsc', '--strict', '--project', 'src/write/html/page'],
  'dist/': ['scripts/bundle.js', '--check'],
  'docs/reference.md': ['scripts/reference.js', '--check'],
  Jest: [
    ...JEST,
    '--json',
    ...JEST_ARGUMENTS,
    `--outputFile=${RESULTS}`,
    '--reporters=default',
    '--reporters=jest-junit',
  ],
  // A part of the tests cannot verify all requirements.
  ...(JEST_ARGUMENTS.length === 0 && { 'its own requirements': [COMMAND, '--title', 'The requirements of xunit2rst'] }),
};

// The results of an earlier run must not stand in for missing ones.
for (const file of [RESULTS, path.join(ROOT, 'build')]) rmSync(file, { recursive: true, force: true });
const failed = Object.keys(CHECKS).filter((name) => {
  console.log(`Checking: ${name}`);
  return spawnSync(process.execPath, CHECKS[name], { cwd: ROOT, stdio: 'inherit' }).status !== 0;
});

if (failed.length > 0) console.log(`Failed checks: ${failed.join(', ')}`);
if (existsSync(RESULTS)) {
  const jest = JSON.parse(readFileSync(RESULTS, 'utf8'));
  // A test file that cannot be loaded has no failed test of its own.
  console.log(`${jest.numPassedTests} passed, ${jest.numFailedTests + jest.numRuntimeErrorTestSuites} failed`);
}
process.exitCode = failed.length > 0 ? 1 : 0;
