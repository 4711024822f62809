// GitHub's own parser is the judge of action.yml and of every workflow that we ship or show.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parse, stringify } from 'yaml';
import { ROOT } from '../../scripts/project.js';
import { mayStandInFile, OPTION_GROUPS, OPTIONS } from '../../src/config/table.js';
import { runSync } from '../support/processes.js';
import { METADATA } from '../support/runner.js';
import { bareRepository, git } from '../support/bare-repository.js';
import { filesIn, workspace } from '../support/workspace.js';

const read = (name) => readFileSync(path.join(ROOT, name), 'utf8');
const PAGES = Object.entries({
  'README.md': read('README.md'),
  ...filesIn('docs', 'docs/'),
  ...filesIn('examples', 'examples/'),
})
  .filter(([name]) => name.endsWith('.md'))
  .map(([name, text]) => [name, String(text)]);

function askGithub(question, input) {
  const { stdout, stderr } = runSync(
    process.execPath,
    [path.join(ROOT, '__tests__/support/github-parser.js'), question],
    { input: JSON.stringify(input) },
  );
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

/** Workflow files, and the workflows and lone steps in the manual. */
function allWorkflows() {
  const files = Object.entries({ ...filesIn('.github', '.github/'), ...filesIn('examples', 'examples/') }).filter(
    ([name]) => name.includes('.github/workflows/'),
  );
  const blocks = PAGES.flatMap(([name, text]) =>
    [...text.matchAll(/^```yaml\n([^]*?)^```/gm)].map(([, yaml], index) => [`${name} #${index + 1}`, yaml]),
  );
  const asWorkflow = (yaml) => {
    if (!yaml.startsWith('- ')) return yaml;
    // A lone step names its permissions in comments.
    const permissions = Object.fromEntries([...yaml.matchAll(/([\w-]+): (write)/g)].map((match) => match.slice(1)));
    return stringify({ on: 'push', permissions, jobs: { job: { 'runs-on': 'x', steps: parse(yaml) } } });
  };
  return [...files, ...blocks]
    .map(([name, yaml]) => [name, asWorkflow(String(yaml))])
    .filter(([, yaml]) => yaml.includes('uses:'));
}

describe('action.yml', () => {
  test("is valid by GitHub's schema", () => {
    expect(askGithub('action', read('action.yml'))).toEqual([]);
    expect(askGithub('action', read('action.yml').replace('github.token', 'secrets.X'))).not.toEqual([]);
    expect(METADATA.runs).toEqual({ using: 'node24', main: 'dist/index.js' });
  });

  test('has the options of the code, with their defaults and help', () => {
    const inputs = Object.entries(METADATA.inputs).map(([name, input]) => [
      name,
      input.default?.startsWith('${{') ? undefined : input.default,
      input.description,
    ]);
    // The runner would pass a default as if it were typed, and that would win over the project file.
    const expected = (option) =>
      mayStandInFile(option) && option.default
        ? [option.name, undefined, `${option.help} Default: \`${option.default}\`.`]
        : [option.name, option.default, option.help];
    expect(inputs).toEqual(OPTIONS.map(expected));
    expect(read('action.yml').match(/(?<=^ {2}# ).*\n {2}[\w-]+/gm)).toEqual(
      Object.entries(OPTION_GROUPS).map(([heading, [{ name }]]) => `${heading}\n  ${name}`),
    );
  });

  test.each([
    [null, 1, ''],
    [{ os: 'linux' }, 1, ''],
    [{ os: 'linux', python: 3.11 }, 4, 'linux-3.11'],
    [{ board: { name: 'a' }, cc: 'gcc' }, 4, 'Object-gcc-2'],
  ])('gives the matrix %j of %i jobs the variant %j', (matrix, total, expected) => {
    const contexts = { matrix, strategy: { 'job-total': total, 'job-index': 2 } };
    expect(askGithub('expression', { expression: METADATA.inputs.variant.default.slice(3, -2), contexts })).toBe(
      expected,
    );
  });
});

describe('workflows', () => {
  const workflows = allWorkflows();

  test('are all found, and a broken one would be noticed', () => {
    expect(workflows.length).toBeGreaterThan(9);
    expect(askGithub('workflow', 'on: push\njobs:\n  a:\n    step: []')).not.toEqual([]);
  });

  test.each(workflows)('%s is valid, and uses only our inputs and outputs', (_, yaml) => {
    expect(askGithub('workflow', yaml)).toEqual([]);
    const workflow = parse(yaml);
    for (const job of Object.values(workflow.jobs)) {
      for (const step of job.steps.filter(({ uses }) => uses === './' || uses?.includes('xunit2rst-action'))) {
        expect(Object.keys(METADATA.inputs)).toEqual(expect.arrayContaining(Object.keys(step.with)));
        const used = [...yaml.matchAll(new RegExp(`steps\\.${step.id}\\.outputs\\.([\\w-]+)`, 'g'))].map(
          ([, name]) => name,
        );
        expect(Object.keys(METADATA.outputs)).toEqual(expect.arrayContaining(used));
        const needed = Object.entries({ commit: 'contents', comment: 'pull-requests', 'check-run': 'checks' }).filter(
          ([input]) => step.with[input],
        );
        const granted = Object.entries(job.permissions ?? workflow.permissions ?? {}).filter(
          ([, level]) => level === 'write',
        );
        expect(granted.map(([scope]) => scope).sort()).toEqual(needed.map(([, scope]) => scope).sort());
      }
    }
  });
});

test('the recipes pin no artifact action that runs on Node 20, and a fork without XML is still reported', () => {
  const recipes = read('docs/recipes.md');
  expect(new Set(recipes.match(/\w+-artifact@v\d+/g))).toEqual(new Set(['upload-artifact@v7', 'download-artifact@v8']));
  const { steps } = parse(allWorkflows().find(([, yaml]) => yaml.includes('workflow_run:'))[1]).jobs.report;
  expect(steps.at(-1).if).toContain('!cancelled()');
});

test('a release of an older patch leaves the major tag, and a refused move names its cure', () => {
  const { run } = parse(read('.github/workflows/release.yml')).jobs['move-major-tag'].steps.at(-1);
  const [origin, clone] = [bareRepository(), workspace()];
  const tags = ['v1.9.1', 'v1.10.0', 'v1.11.0-rc.1', 'v2.0.0'];
  for (const tag of tags) origin.git('tag', tag, origin.push('main', { tag }));
  git(clone, ['clone', '--quiet', origin.root, '.']);
  for (const TAG of ['v1.10.0', 'v1.9.1']) {
    git(clone, ['checkout', '--quiet', TAG]);
    expect(runSync('bash', ['-e', '-c', run], { cwd: clone.root, env: { TAG } }).status).toBe(0);
  }
  expect(origin.git('show', 'v1:tag')).toBe('v1.10.0');

  // As GitHub does where the workflows have changed since the release.
  writeFileSync(path.join(origin.root, 'hooks/pre-receive'), '#!/bin/sh\nexit 1\n', { mode: 0o755 });
  expect(runSync('bash', ['-e', '-c', run], { cwd: clone.root, env: { TAG: 'v2.0.0' } })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('set the secret RELEASE_TOKEN'),
  });
});

test.each(PAGES)('the links of %s lead somewhere', (name, text) => {
  const isBroken = ([, file, anchor]) => {
    const target = path.join(path.dirname(name), file);
    if (!existsSync(path.join(ROOT, target))) return true;
    return anchor && !new RegExp(`^#+ ${anchor.replaceAll('-', '[.,]?[- ]')}$`, 'im').test(read(target));
  };
  expect([...text.matchAll(/\]\(([^)#]+)(?:#([^)]+))?\)/g)].filter(isBroken).map(([link]) => link)).toEqual([]);
});
