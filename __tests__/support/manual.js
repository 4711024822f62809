// Follows a page of the manual as a reader would.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { COMMAND, ROOT, VENV, VENV_BIN, peer } from '../../scripts/project.js';
import { BASE_ENV, runSync } from './processes.js';

const STEP = /(?:(Create|Replace|Add to)\s`([^`]+)`:\n\n)?```(\w+)\n([^]*?)```/g;

/** The parts of a page, by their headings. */
export function sectionsOf(page) {
  const text = readFileSync(path.join(ROOT, 'docs', page), 'utf8').replaceAll('\r', '');
  return text
    .split(/^#{2,3} /m)
    .slice(1)
    .map((part) => [part.slice(0, part.indexOf('\n')), part]);
}

/** Writes the files that a text shows, runs its `sh` blocks, and expects each line of its `text` blocks in what they print. */
export function reader(folder, venv = VENV) {
  const PATH = [VENV_BIN, BASE_ENV.PATH].join(path.delimiter);
  const definitions = [
    `xunit2rst() { "${process.execPath}" "${COMMAND}" "$@"; }`,
    `sphinx-build() { "${peer('sphinx-build', venv)}" "$@"; }`,
  ];
  const runs = [];
  return function follow(text) {
    for (const [, verb, file, language, body] of text.matchAll(STEP)) {
      if (verb) folder.write({ [file]: verb === 'Add to' ? `${folder.read(file)}\n${body}` : body });
      else if (language === 'text')
        for (const line of body.trim().split('\n')) expect(runs.at(-1).stdout).toContain(line);
      else if (language === 'sh') {
        runs.push(
          runSync('bash', ['-c', ['exec 2>&1', ...definitions, body].join('\n')], { cwd: folder.root, env: { PATH } }),
        );
        definitions.push(...(body.match(/^\w+=.*|^\w+\(\) \{[^]*?^\}/gm) ?? []));
      }
    }
    return runs.at(-1);
  };
}
