// Installs what the tests and the benchmark need. A step is repeated only when its pins change.
import { execFileSync, execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { ensureBrowser } from './browser.js';
import { JS_RUNNERS, NEEDS_VENV, peer, PEERS, ROOT, VENV } from './project.js';

/** The major version that GitHub's runners start the action with. */
const RUNNER_NODE_VERSION = '24.21.0';

function ensure(what, folder, pins, install) {
  const stamp = path.join(folder, '.installed');
  // A venv does not survive a move, so its place is part of the stamp.
  const digest = createHash('sha256').update(folder).update(pins).digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  console.log(`Installing ${what}`);
  mkdirSync(folder, { recursive: true });
  install(folder);
  writeFileSync(stamp, digest);
}

ensure('the npm packages', path.join(ROOT, 'node_modules'), readFileSync(path.join(ROOT, 'package-lock.json')), () =>
  execSync('npm ci --include=dev --no-audit --no-fund', { cwd: ROOT, stdio: 'inherit' }),
);

// As a dev dependency, this Node would replace the machine's own in every npm script.
ensure('Node 24', path.join(PEERS, 'node'), RUNNER_NODE_VERSION, (folder) => {
  const manifest = { private: true, dependencies: { node: RUNNER_NODE_VERSION }, allowScripts: { node: true } };
  writeFileSync(path.join(folder, 'package.json'), JSON.stringify(manifest));
  execSync('npm install --prefix . --no-audit --no-fund', { cwd: folder, stdio: 'inherit' });
});

const RUNNERS = {
  '@playwright/test': '1.66.1',
  'jest-junit': '17.0.0',
  mocha: '11.8.0',
  'mocha-junit-reporter': '2.2.1',
  vitest: '4.1.12',
};
ensure('the JavaScript test runners', JS_RUNNERS, JSON.stringify(RUNNERS), (folder) => {
  writeFileSync(path.join(folder, 'package.json'), JSON.stringify({ private: true, dependencies: RUNNERS }));
  execSync('npm install --prefix . --no-audit --no-fund', { cwd: folder, stdio: 'inherit' });
});

for (const [what, venv, pins] of [
  ['the Python peers', VENV, 'requirements.txt'],
  ['sphinx-needs and MyST', NEEDS_VENV, 'requirements-needs.txt'],
]) {
  const requirements = path.join(ROOT, 'scripts', pins);
  ensure(what, venv, readFileSync(requirements), () => {
    const python = process.platform === 'win32' ? 'python' : 'python3';
    execFileSync(python, ['-m', 'venv', '--clear', venv], { stdio: 'inherit' });
    const install = ['-m', 'pip', 'install', '--quiet', '--disable-pip-version-check', '-r', requirements];
    execFileSync(peer('python', venv), install, { stdio: 'inherit' });
  });
}

ensureBrowser();
