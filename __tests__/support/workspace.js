import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { ROOT } from '../../scripts/project.js';

const made = [];

/** A temporary folder with the given files. */
export function workspace(files = {}) {
  const root = realpathSync(mkdtempSync(path.join(tmpdir(), 'xunit2rst-test-')));
  made.push(root);
  const at = (name) => path.join(root, name);
  const folder = {
    root,
    at,
    has: (name) => existsSync(at(name)),
    read: (name) => readFileSync(at(name), 'utf8'),
    json: (name) => JSON.parse(folder.read(name)),
    list: (name = '.') => Object.keys(filesIn(at(name))),
    write(more) {
      for (const [name, content] of Object.entries(more)) {
        mkdirSync(path.dirname(at(name)), { recursive: true });
        writeFileSync(at(name), content);
      }
      return folder;
    },
  };
  return folder.write(files);
}

export function removeWorkspaces() {
  for (const root of made.splice(0)) rmSync(root, { recursive: true, force: true });
}

/** The files below a folder of the project, ready for `workspace`. */
export function filesIn(folder, prefix = '') {
  const root = path.resolve(ROOT, folder);
  const names = readdirSync(root, { recursive: true }).filter((name) => statSync(path.join(root, name)).isFile());
  return Object.fromEntries(
    names.sort().map((name) => [prefix + name.replaceAll('\\', '/'), readFileSync(path.join(root, name))]),
  );
}

export const fixture = (name) => readFileSync(path.join(ROOT, 'fixtures', name));
