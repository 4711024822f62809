// Where the project and its installed peers are.
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const IS_WINDOWS = process.platform === 'win32';
const BIN = IS_WINDOWS ? 'Scripts' : 'bin';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const COMMAND = path.join(ROOT, 'dist', 'cli', 'index.js');
export const ACTION = path.join(ROOT, 'dist', 'index.js');

export const PEERS = path.join(ROOT, '.peers');
export const VENV = path.join(PEERS, 'venv');
export const NEEDS_VENV = path.join(PEERS, 'needs-venv');
export const JS_RUNNERS = path.join(PEERS, 'js-runners');
export const VENV_BIN = path.join(VENV, BIN);
export const RUNNER_NODE = path.join(PEERS, 'node', 'node_modules', 'node', 'bin', IS_WINDOWS ? 'node.exe' : 'node');

/** A command of the Python peers, such as `sphinx-build`. */
export const peer = (name, venv = VENV) => path.join(venv, BIN, name);
