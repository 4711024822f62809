import { symlinkSync } from 'node:fs';
import path from 'node:path';
import * as glob from '@actions/glob';
import { jest } from '@jest/globals';
import fc from 'fast-check';
import { actionFinder } from '../../src/apps/action/action-inputs.js';
import { commandFinder } from '../../src/apps/cli/find-inputs.js';
import { globMatcher } from '../../src/host/glob.js';
import { relativePath } from '../../src/host/paths.js';
import { findSources } from '../../src/read/sources/find-sources.js';
import { gatherInputs } from '../../src/read/reports/inputs/input-files.js';
import { readSettings } from '../../src/config/settings.js';
import { parseArguments, valuesOf } from '../../src/apps/cli/arguments.js';
import { xunit2rst } from '../support/processes.js';
import { runAction } from '../support/runner.js';
import { workspace } from '../support/workspace.js';
import { failing, passing, report } from '../support/xml.js';

const IS_WINDOWS = process.platform === 'win32';
const RUNS = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 200) };

const FOLDERS = ['', 'a/', 'a/b/', 'a/b/a/', 'ab/', '.h/', 'a/.h/', '{a,b}/', 'x (1)/', '[a]/', 'a/node_modules/'];
const NAMES = ['a.xml', 'b.xml', 'ab.xml', 'C.XML', '.a.xml', '^.xml', '!a', '#a', '{a,b}.xml', '+(a).xml', '[a].xml'];
const ONLY_ON_POSIX = IS_WINDOWS ? [] : ['*.xml', 'a\\b.xml', 'a|b', '"a"'];
const FILES = FOLDERS.flatMap((folder) => [...NAMES, ...ONLY_ON_POSIX].map((name) => folder + name));

const PIECES = ['a', 'b', 'c', '.xml', '.h', '*', '**', '?', '[ab]', '[!a]', '[^a]', '[a-b]', '[a]', '[[]', '[*]'];
const ODD_PIECES = ['[', ']', '\\*', '\\b', '\\[', '{a,b}', '+(a)', '!', '#', '|', '"', '[[:alpha:]]', '[b-a]'];
const PARTS = ['*', '**', '**', '*.xml', '**.xml', 'a', 'a', 'b', 'a.xml', 'x (1)', '{a,b}', '[[]a]', 'node_modules'];
const pieces = fc.array(fc.constantFrom(...PIECES, ...PIECES, ...ODD_PIECES), { minLength: 1, maxLength: 3 });
const part = fc.oneof(
  fc.constantFrom(...PARTS),
  pieces.map((some) => some.join('')),
);
const relativePattern = fc
  .array(part, { minLength: 1, maxLength: 3 })
  .map((parts) => parts.join('/'))
  // After the marks of an exclusion, a slash would lead out of the test's folder.
  .filter((pattern) => !/^!+(\/|$)/.test(pattern))
  // A slash within brackets matches nothing.
  .filter((pattern) => !/\[!?\]?[^\]]*\/.*\]/.test(pattern));

function linesIn(root, marksOfExclusions) {
  const starts = fc.constantFrom('', '', '', './', root + path.sep);
  const pattern = fc.tuple(starts, relativePattern, fc.constantFrom('', '', '', '/')).map((parts) => parts.join(''));
  const later = fc.tuple(fc.constantFrom(...marksOfExclusions, '', '#'), pattern).map((parts) => parts.join(''));
  const first = pattern.filter((line) => !/^[!#]/.test(line));
  return fc.tuple(first, fc.array(later, { maxLength: 2 })).map((lines) => lines.flat());
}

/** How the command of release 1.2 matched: as Sphinx, with a `**` for no folder too, and with all in a folder. */
function releasedMatcher(pattern) {
  const wildcards = { '**': '.*', '*': '[^/]*', '?': '[^/]' };
  function translate(token) {
    if (!/^\[./.test(token)) return wildcards[token] ?? `\\${token}`;
    const members = token.slice(1, -1).replace(/[\\\]^]/g, '\\$&');
    if ([...members.matchAll(/(.)-(.)/g)].some(([, from, to]) => from > to)) return '[]';
    return members.startsWith('!') ? `[^/${members.slice(1)}]` : `[${members}]`;
  }
  const parts = pattern.split('**/').map((one) => one.replace(/\*\*?|\?|\[!?\]?[^\]]*\]|[^\w/]/g, translate));
  const regex = new RegExp(`^${parts.join('(?:.*/)?')}(?:/|$)`);
  return (file) => regex.test(file);
}

async function foundBy(finder, lines, root) {
  const lookups = await finder.ofPatterns(lines);
  return lookups.flatMap(({ files }) => files.map((file) => relativePath(root, file.path)));
}

const treeOf = (files) => workspace(Object.fromEntries(files.map((name) => [name, ''])));
const isInstalled = (file) => file.includes('node_modules/');

describe('beside release 1.2', () => {
  afterEach(() => jest.restoreAllMocks());

  async function foundByToolkit(lines, root) {
    jest.spyOn(process, 'cwd').mockReturnValue(root);
    jest.spyOn(process.stdout, 'write').mockReturnValue(true);
    // It throws for a path that leads through a file, and for some classes.
    const files = await glob
      .create(lines.join('\n'), { matchDirectories: false })
      .then((globber) => globber.glob())
      .catch(() => []);
    jest.restoreAllMocks();
    return files.map((file) => relativePath(root, file));
  }

  test('the action finds all that @actions/glob finds', async () => {
    const { root } = treeOf(FILES);
    symlinkSync(path.join(root, 'a'), path.join(root, 'ab/b'), 'junction');
    symlinkSync(path.join(root, 'a'), path.join(root, 'a/b/c'), 'junction');
    let compared = 0;
    const property = fc.asyncProperty(linesIn(root, ['!', '!', '! ', '!!']), async (lines) => {
      const expected = await foundByToolkit(lines, root);
      const found = new Set(await foundBy(actionFinder('', root), lines, root));
      compared += expected.length;
      expect(expected.filter((file) => !found.has(file) && !isInstalled(file))).toEqual([]);
    });
    await fc.assert(property, RUNS);
    expect(compared).toBeGreaterThan(RUNS.numRuns);
  });

  test('an ordinary pattern finds no more than with @actions/glob', async () => {
    const { root } = treeOf(FILES.filter((file) => !isInstalled(file)));
    const ordinary = relativePattern.filter((pattern) => !/^[!#]|[{\\^:c]|[^/]\*\*|\*\*[^/]|\[.*[[/]/.test(pattern));
    const property = fc.asyncProperty(ordinary, fc.option(ordinary), async (pattern, exclusion) => {
      const lines = exclusion && !exclusion.endsWith('**') ? [pattern, `!${exclusion}`] : [pattern];
      const found = await foundBy(actionFinder('', root), lines, root);
      expect(found.sort()).toEqual((await foundByToolkit(lines, root)).sort());
    });
    await fc.assert(property, RUNS);
  });

  test('the command finds all that it found', async () => {
    const { root } = treeOf(FILES);
    const matcherOf = (line) => releasedMatcher(relativePath(root, path.resolve(root, line)));
    const property = fc.asyncProperty(linesIn(root, ['!', '!']), async (lines) => {
      const matchers = new Map(lines.map((line) => [line, matcherOf(line.replace(/^!/, ''))]));
      const lastMatch = (file) => lines.findLast((line) => !line.startsWith('#') && matchers.get(line)(file)) ?? '!';
      const expected = FILES.filter((file) => !lastMatch(file).startsWith('!') && !isInstalled(file));
      const found = new Set(await foundBy(commandFinder([], root), lines, root));
      expect(expected.filter((file) => !found.has(file))).toEqual([]);
    });
    await fc.assert(property, RUNS);
  });

  test('the other patterns of the options match the same paths', () => {
    const paths = [...FILES, '../a/b.xml'];
    const property = fc.property(relativePattern, (pattern) => {
      fc.pre(!pattern.includes('****'));
      expect(paths.filter(globMatcher([pattern]))).toEqual(paths.filter(releasedMatcher(pattern)));
    });
    fc.assert(property, RUNS);
  });
});

test.each([
  ['results/**.xml', 2],
  ['results/{top,unit/deep}.xml', 2],
  ['results\n!results/**.xml', 1],
])('both front ends see the failure in a subfolder with %j', async (input, total) => {
  const folder = workspace({
    'results/top.xml': report(passing('a')),
    'results/unit/deep.xml': report(failing('b')),
    'xunit2rst.yml': `input: ${JSON.stringify(input)}\nfail-on-failure: true`,
  });
  const ofAction = await runAction(folder, { input, config: 'none' });
  expect(ofAction.outputs).toMatchObject({ total: String(total), failed: '1', conclusion: 'failure' });
  expect(ofAction.summary).toMatch(/^## ❌/);
  const ofCommand = xunit2rst(folder, '-o out');
  expect([ofCommand.status, ofCommand.stderr]).toEqual([1, expect.stringContaining('1 test failed')]);
  expect(folder.list('out')).toEqual(folder.list('xunit2rst-reports'));
});

test.each([
  ['r/{a,b}/*.xml', ['r/a/1.xml'], 'r', ['r/a/1.xml']],
  ['r/{a,b}/*.xml', ['r/{a,b}/1.xml'], 'r/{a,b}', ['r/{a,b}/1.xml']],
  ['r/{a,b}/*.xml', ['r/b/1.xml', 'r/{a,b}/1.xml'], 'r', ['r/b/1.xml', 'r/{a,b}/1.xml']],
  ['r/*.{xml,trx}', ['r/1.trx', 'r/1.txt', 'r/1.xml'], 'r', ['r/1.trx', 'r/1.xml']],
  ['{..,a}/*.xml', ['1.xml', 'a/1.xml'], '.', ['a/1.xml']],
  ['r/../s/*.xml', ['s/1.xml'], 's', ['s/1.xml']],
  ['r', ['r/.git/1.xml', 'r/.h/1.xml', 'r/node_modules/1.xml'], 'r', ['r/.h/1.xml']],
  ['**/node_modules/*.xml', ['r/node_modules/1.xml'], '.', ['r/node_modules/1.xml']],
])('%s among %j starts at %s', async (pattern, files, base, expected) => {
  const { root } = treeOf(files);
  const [lookup] = await actionFinder(pattern, root).ofInput();
  expect(relativePath(root, lookup.base)).toBe(base);
  expect(lookup.files.map((file) => relativePath(root, file.path))).toEqual(expected);
});

test('the path of the workspace is no pattern', async () => {
  const root = treeOf(['{a,b} [1]/r/1.xml', '{a,b} [1]/r/2.xml']).at('{a,b} [1]');
  const lines = [path.join(root, 'r/*.xml'), `!${path.join(root, 'r/2.xml')}`];
  expect(await foundBy(actionFinder('', root), lines, root)).toEqual(['r/1.xml']);
});

test('the action takes ~ for the home folder, also in an exclusion', async () => {
  const home = workspace({ 'r/a.xml': report(passing('a')), 'r/b.xml': report(failing('b')) });
  const env = { HOME: home.root, USERPROFILE: home.root };
  const { outputs } = await runAction(workspace(), { input: '~/r\n! ~/r/b.xml' }, { env });
  expect(outputs).toMatchObject({ total: '1', passed: '1' });
});

test('a link that leads nowhere counts only if it is named as a report', async () => {
  const folder = treeOf(['r/1.xml']);
  for (const name of ['r/2.xml', 'r/lib.so']) symlinkSync(folder.at('gone'), folder.at(name), 'junction');
  expect(await foundBy(actionFinder('', folder.root), ['r'], folder.root)).toEqual(['r/1.xml', 'r/2.xml']);
});

test('a file of our own verdicts is passed over, and recorded', async () => {
  const folder = workspace({ 'r/a.xml': '', 'r/own.xml': '<?xml version="1.0"?>\n<!-- xunit2rst-verdicts -->' });
  const values = valuesOf(parseArguments(['-i', 'r']));
  const inputs = await gatherInputs(values, readSettings(values), folder.root, commandFinder(['r'], folder.root));
  expect([inputs.files.map(({ name }) => name), inputs.ownVerdicts]).toEqual([['a.xml'], [folder.at('r/own.xml')]]);
});

test('tests takes the same patterns, and passes over what is hidden or installed', () => {
  const { root } = treeOf(['t/a.c', 't/b.py', 't/.h/c.c', 't/env/pyvenv.cfg', 't/env/d.py', 't/u/e.c', 't/u/old.c']);
  const { files } = findSources(['t/**.{c,py}', '!t/**old.c'], root);
  expect(files.map((file) => relativePath(root, file))).toEqual(['t/a.c', 't/b.py', 't/u/e.c']);
});
