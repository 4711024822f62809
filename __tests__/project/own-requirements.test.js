// The product's own requirements and its manual must keep up with its code.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../scripts/project.js';
import { GAP_KINDS } from '../../src/model/notice.js';
import { VERDICTS } from '../../src/model/item.js';
import { OPTION_GROUPS } from '../../src/config/table.js';
import { expectCleanBuild } from '../support/sphinx.js';
import { filesIn, workspace } from '../support/workspace.js';

const read = (name) => readFileSync(path.join(ROOT, name), 'utf8');
const textsIn = (folder, extension) =>
  Object.entries(filesIn(folder)).flatMap(([name, bytes]) => (name.endsWith(extension) ? String(bytes) : []));

test('the requirements build with Sphinx', () => {
  const folder = workspace(filesIn('requirements', 'docs/'));
  expectCleanBuild(folder);
  expect(folder.read('built/verdicts.html')).toContain('VERDICT-FAILED');
});

test('each verdict, each kind of gap and each gate has a requirement', () => {
  const text = textsIn('requirements', '.rst').join('');
  const gates = [...OPTION_GROUPS.Gates.map(({ name }) => name), 'fail-on-regression'].filter(
    (name) => name !== 'accept-gaps',
  );
  const wanted = [
    ...VERDICTS.map((verdict) => `item:: VERDICT-${verdict.toUpperCase()} `),
    ...GAP_KINDS.map((kind) => `item:: GAP-${kind.toUpperCase()} `),
    ...gates.map((gate) => ` ${gate}\n`),
  ];
  expect(wanted.filter((words) => !text.includes(words))).toEqual([]);
});

test('the manual explains each kind of gap and of problem', () => {
  const problems = /type ProblemKind =([^;]*)/.exec(read('src/model/notice.ts'))[1].match(/[\w-]+/g);
  const explained = read('docs/gaps.md').match(/(?<=^### |^\| `)[\w-]+/gm);
  expect(new Set(explained)).toEqual(new Set([...GAP_KINDS, ...problems]));
});
