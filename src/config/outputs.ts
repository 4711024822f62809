/** The outputs of the action, as action.yml and the reference describe them. */
export const OUTPUTS = {
  total: 'The number of tests.',
  passed: 'Tests that passed, the flaky ones included.',
  failed: 'Tests that failed.',
  skipped: 'Tests that were skipped or did not run.',
  flaky: 'Tests that passed after failing.',
  items: 'Report items written.',
  reports: 'Documents written.',
  output: 'The file or folder that holds the documents.',
  conclusion: '`failure` if a test, a gate or a publisher failed, else `success`.',
  complete: '`true` if the run has no gap but accepted ones, else `false`.',
  regressions: 'The number of tests and requirements that got worse. Without a baseline, all that failed count.',
  'artifact-name': 'The name that the artifact got.',
  'artifact-id': 'The ID of the artifact.',
  'artifact-url': 'Where to download the artifact.',
  'html-report-url': 'Where to open the HTML report.',
  'commit-sha': 'The commit that was made, if any.',
  requirements: 'The number of requirements.',
  'requirements-verified': 'Requirements that are verified.',
  'requirements-failed': 'Requirements with a failed test beneath them.',
  'trace-problems': 'Problems in the trace.',
};

export type OutputName = keyof typeof OUTPUTS;
