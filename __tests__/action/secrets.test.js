import { fakeArtifacts } from '../support/fake-artifacts.js';
import { fakeGithub, pullRequest } from '../support/fake-github.js';
import { secretValuesOf } from '../../src/host/secret-values.js';
import { convertXml } from '../support/core.js';
import { xunit2rst } from '../support/processes.js';
import { runAction } from '../support/runner.js';
import { item, mlxProject, page } from '../support/sphinx.js';
import { workspace } from '../support/workspace.js';
import { element, failing, properties, report } from '../support/xml.js';

// They are put together here, so that no scanner takes this file for a leak.
const token = (start, length = 36) => start + 'A1B2'.repeat(20).slice(0, length);
const keyLine = (word) => `-----${word} OPENSSH PRIVATE KEY-----`;
const ENV = { RIG_PASSWORD: 'tr0ub4dor' };
const MESSAGE = `login tr0ub4dor with ${token('ghp_')} at https://rig:xyzzy99@rig.example/a`;
const LEAK = /tr0ub4dor|A1B2A1B2|xyzzy99/;

// verifies: KEEP-SECRETS
test('no secret in a message or a property reaches any output, and the run says how many there were', async () => {
  const [github, service] = [await fakeGithub(), await fakeArtifacts()];
  github.repository.push('feature', { 'README.md': '' });
  const failure = element('failure', { message: MESSAGE }, `Traceback\n${MESSAGE}`);
  const xml = report(
    element('testcase', { name: 'wet' }, properties({ verifies: 'R-A', login: 'tr0ub4dor' }), failure),
  );
  const folder = workspace(mlxProject({ 'docs/spec.rst': page(item('R-A')), 'unit.xml': xml }));
  const files = { 'html-report': 'e.html', 'csv-report': 'e.csv', 'results-file': 'e.json', 'junit-report': 'v.xml' };
  const publishing = { comment: true, 'check-run': true, commit: true, upload: true, 'failure-message': true };
  const { env, event } = pullRequest();
  const run = await runAction(
    folder,
    { input: 'unit.xml', docs: 'docs', ...files, ...publishing },
    { env: { ...github.env, ...service.env, ...env, ...ENV }, event },
  );
  await Promise.all([github.close(), service.close()]);

  const uploaded = [...service.artifacts.values()].map((artifact) => artifact.files);
  const committed = github.repository.git('show', 'feature');
  const outputs = [
    run.stdout,
    run.summary,
    github.comments,
    github.checkRuns,
    committed,
    uploaded,
    folder.read('e.html'),
  ];
  for (const output of outputs.map((one) => JSON.stringify(one))) {
    expect(output).toContain('rig.example');
    expect(output).not.toMatch(LEAK);
  }
  expect(run.warnings).toContainEqual(expect.stringContaining('3 secrets in the test reports were blanked.'));
});

test("the command blanks them too, in Unity's text as well", () => {
  const folder = workspace({
    'a.testfail': `a.c:1:test_a:FAIL: ${MESSAGE}\n-----\n1 Tests 1 Failures 0 Ignored\nFAIL\n`,
  });
  expect(xunit2rst(folder, '-i a.testfail -o a.rst -f', ENV).stderr).toContain('3 secrets');
  expect(folder.read('a.rst')).toContain('login *** with *** at https://rig:***@rig.example/a');
});

const blanked = async (message, env = {}) => {
  const { runs } = await convertXml(report(failing('a', 'm', message)), '', {}, { secretValues: secretValuesOf(env) });
  return runs[0].row.reasons[0].details;
};

test.each([
  [`a ${token('github_pat_')} b`, 'a *** b'],
  [`a\\n${token('glpat-', 20)}`, 'a\\n***'],
  [`key=${token('AKIA', 16)};`, 'key=***;'],
  [`${token('eyJ')}.${token('eyJ')}.abc failed`, '*** failed'],
  ["{'Authorization': 'Bearer abc.def-12345'}", "{'Authorization': 'Bearer ***'}"],
  [`a\n${keyLine('BEGIN')}\nb3Bl\nbnNz\n${keyLine('END')}\nb`, 'a\n***\nb'],
  [`a ${keyLine('BEGIN')}\nb3Bl`, 'a ***'],
  ['postgres://me:p@ss#1@db/x', 'postgres://me:***@db/x'],
  [`#x1B[31m${token('ghp_')}`, '#x1B[31m***'],
  ['postgres://app:2024#Winter@db/x', 'postgres://app:***@db/x'],
  ['postgres://app:Zm9v/YmFy+cXV4@db/x', 'postgres://app:***@db/x'],
  ['https:\\/\\/rig:xyzzy99@rig', 'https:\\/\\/rig:***@rig'],
  ["('Authorization', 'Bearer abc.def-12345')", "('Authorization', 'Bearer ***')"],
  ['{\\"Authorization\\":\\"Bearer abc.def-12345\\"}', '{\\"Authorization\\":\\"Bearer ***\\"}'],
  ['Authorization:[Bearer abc.def-12345]', 'Authorization:[Bearer ***]'],
  ['redis://:hunter@db', 'redis://:***@db'],
])('the shape in %# is blanked', async (message, expected) => {
  expect(await blanked(message)).toBe(expected);
});

test.each([
  'http://rig:8080/a@b',
  'http://rig:80?to=me@x.org',
  'ssh://git@host:22/a',
  'f"https://{user}:{word}@host"',
  'highp_value',
  '{"url":"https://example.com","email":"bob@example.com"}',
])('%s is no secret', async (message) => {
  expect(await blanked(message)).toBe(message);
});

test.each([
  [{ PGPASSWORD: 'p@ss "1"' }, 'p@ss "1" p%40ss%20%221%22 p@ss \\"1\\"', '*** *** ***'],
  [{ deploy_key: 'first line of the key\nsecond line of the key\n' }, 'second line of the key!', '***!'],
  [
    { RIG_PIN: '483920', SSHPASS: 'a b!cd', RIG_PASS_2: 'gé&heim' },
    '483920 a+b%21cd gé&amp;heim g\\u00e9&heim',
    '*** *** *** ***',
  ],
  [{ API_TOKEN: 'abcdef', OTHER_SECRET: 'abcdefgh' }, 'abcdefgh', '***'],
  [{ USE_TOKEN: 'true', HAS_SECRET: 'enabled', TOKEN_LIMIT: '100000' }, 'true enabled 100000', 'true enabled 100000'],
  [
    { PWD: '/work/a', TOKEN_FILE: '/work/b', CACHE_KEY: 'linux-1', BYPASS: 'linux-2' },
    '/work/a /work/b linux-1 linux-2',
    '/work/a /work/b linux-1 linux-2',
  ],
])('with the variables %j, "%s" becomes "%s"', async (env, message, expected) => {
  expect(await blanked(message, env)).toBe(expected);
});

test('a name or an ID that equals a secret stays', async () => {
  const xml = report(element('testcase', { name: 'R-BRAKE' }, properties({ verifies: 'R-BRAKE' })));
  const { runs } = await convertXml(xml, '', {}, { secretValues: secretValuesOf({ JIRA_KEY: 'R-BRAKE' }) });
  expect(runs).toMatchObject([{ test: { name: 'R-BRAKE' }, links: [{ to: 'R-BRAKE' }] }]);
});

test('a property that names another build is published without its secret', () => {
  const xml = element(
    'testsuite',
    { name: 's' },
    properties({ firmware: 'https://ci:xyzzy99@art/fw' }),
    element('testcase', { name: 'a' }),
  );
  const folder = workspace({ 'unit.xml': xml });
  const { stderr } = xunit2rst(folder, '-i unit.xml -o a.rst --tested-build firmware=1.2');
  expect(stderr).toContain('ci:***@art');
  expect(stderr + folder.read('a.rst')).not.toMatch(LEAK);
});
