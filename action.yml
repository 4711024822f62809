# Written by "npm run reference" from src/config/table.ts.
name: xunit2rst
description: Turn JUnit and xUnit reports into traceable reStructuredText, and see which requirements a change breaks
branding:
  icon: check-square
  color: green

inputs:
  # Start here
  input:
    description: Glob patterns of the test reports, one on each line. A line that starts with `!` excludes files.
  docs:
    description: The Sphinx source folders, or the JSON export of a build. With it, each requirement gets a verdict.
  tests:
    description: The files, folders or patterns that hold your tests, whose comments and markers state links. With `docs`, they are searched for unless this is `none`.
  define-tests:
    description: 'Also write a test case item for each test that the docs do not define. Default: `false`.'
  output:
    description: 'Where the RST goes. A file gets all reports merged, and a folder gets one document for each. Default: `xunit2rst-reports`.'
  format:
    description: '`mlx` writes items of mlx.traceability, `needs` writes needs, `plain` writes tables, and `none` writes no RST. A run that searches for the docs picks one. Default: `mlx`.'
  comment:
    description: 'Keep one comment on the pull request up to date. Needs `pull-requests: write`.'
    default: 'false'
  compare:
    description: 'Compare with the results that an earlier run of the base commit uploaded. Needs `actions: read`.'
    default: 'false'
  fail-on-regression:
    description: 'Fail if a test or requirement got worse than in the baseline. Without a baseline, fail on any failure. Default: `false`.'
  config:
    description: The project file, which holds options and rules, or `none`. If unset, `xunit2rst.yml` or `xunit2rst.yaml` is read if it exists.
  html-report:
    description: Write the evidence as one HTML file, to search, print and file.

  # Tracing
  requirements:
    description: Only items whose ID starts with a match count as requirements.
  trace-config:
    description: A YAML file with rules, which win over those of the project file and `conf.py`.
  conf:
    description: The folder of `conf.py`, if that is not `docs`.
  tested-build:
    description: Properties that the reports must have, one on each line, such as `firmware=1.4.0`. A pass on another build proves nothing.
  max-age:
    description: A pass that is older than this many days proves nothing.
  lock:
    description: Heed `xunit2rst.lock`. Turn this off for a run on other docs than those that it confirms.
    default: 'true'
  baseline:
    description: An earlier results file to compare with.

  # Gates
  fail-on-failure:
    description: 'Fail if a test failed. Default: `false`.'
  min-verified:
    description: 'Fail if less than this percentage of requirements is verified, or on a certain gap. Default: `0`.'
  fail-on-unverified:
    description: 'Fail unless each requirement is verified or is open only because of deviations, or on a certain gap. Default: `false`.'
  fail-on-gap:
    description: 'Fail if evidence is missing, or may be. Default: `false`.'
  accept-gaps:
    description: Gaps that the gates ignore. Each line is a kind, which may be followed by a regex to find in the message.
  fail-on-trace-problem:
    description: 'Fail if the trace has a problem. Default: `false`.'
  fail-on-empty:
    description: 'Fail if `input` is set and gives no tests. Default: `true`.'
  fail-on-unreadable:
    description: 'Fail if a report could not be read. When off, that is a warning. Default: `true`.'

  # More files
  trace-report:
    description: Write the verification matrix as RST to this path.
  csv-report:
    description: Write the tests of each requirement as CSV, for a spreadsheet.
  junit-report:
    description: Write one JUnit test case for each requirement, so that GitLab, Jenkins or Azure shows the verdicts.
  badge:
    description: Write an SVG badge with the share of verified requirements, or without `docs` of passed tests.
  results-file:
    description: Also write the results as JSON to this path.
  trace-export:
    description: Write the items as mlx.traceability's JSON export to this path.
  stylesheet:
    description: Also write the CSS that colours results to this path.
  provenance:
    description: 'Add the commit, the time and the hashes of the inputs to the trace report and the results file. Default: `false`.'
  title:
    description: The heading of the summary, the comment and the HTML report, and the name of the check run.
    default: Test report

  # Targets, levels and retries
  input-groups:
    description: 'Several sets of reports, each with its own `input`, `variant`, `type` and so on: a YAML list, or its file.'
  variant:
    description: The name of the target, which keeps the reports of this job apart from those of others.
    default: ${{ strategy.job-total > 1 && format('{0}{1}', join(matrix.*, '-'), (contains(join(matrix.*), 'Object') || contains(join(matrix.*), 'Array')) && format('-{0}', strategy.job-index) || '') || '' }}
  type:
    description: The type of the tests, which is `unit`, `integration` or `qualification`.
  retries:
    description: 'With `all`, each repeat of a test counts. With `last`, only its last result does. Default: `all`.'

  # The RST and its IDs
  failure-message:
    description: 'Put failure and skip messages in the item. Default: `false`.'
  ids:
    description: '`short` gives the IDs of mlx.xunit2rst. `qualified` IDs hold the class and the whole name. Default: `short`.'
  prefix:
    description: The prefix of item IDs. If it is unset, it is detected for each report.
  suffix:
    description: Text to add to the prefix of report IDs, such as `_RIG2`. Test case IDs do not get it.
  trim-suffix:
    description: 'Drop the underscore from a prefix that ends in `_-`. Default: `false`.'
  itemize-suites:
    description: 'Write one item for each suite, and not for each test. Default: `false`.'
  log:
    description: The HTML log to link to, relative to the built page.
  links:
    description: 'Link each item to its place in a Robot Framework log. Needs `log`. Default: `false`.'
  only:
    description: Wrap the document in Sphinx's `only` directive with this expression.
  allow-mako:
    description: Render `.mako` content files, which runs their Python.
    default: 'false'
  unit-or-integration:
    description: Deprecated name of `type`.
    deprecationMessage: Use "type".

  # Publishing
  summary:
    description: Write the job summary.
    default: 'true'
  annotations:
    description: Annotate failures and trace problems at their file and line.
    default: 'true'
  comment-on:
    description: With `attention`, a new comment is posted only if the run is not ✅, or if a requirement or a rule changed.
    default: always
  check-run:
    description: 'Create a check run with all annotations. Needs `checks: write`.'
    default: 'false'
  upload:
    description: Upload what was written as an artifact.
    default: 'true'
  artifact-name:
    description: The name of the artifact.
    default: xunit2rst-reports
  retention-days:
    description: How many days the artifact is kept. If it is unset, the setting of the repository counts.
  commit:
    description: 'Commit what was written. Needs `contents: write`.'
    default: 'false'
  commit-branch:
    description: The branch to commit to, if that is not the tested branch.
  commit-message:
    description: The message of the commit.
    default: Update test reports
  token:
    description: The token for commits, comments and check runs.
    default: ${{ github.token }}

outputs:
  total:
    description: The number of tests.
  passed:
    description: Tests that passed, the flaky ones included.
  failed:
    description: Tests that failed.
  skipped:
    description: Tests that were skipped or did not run.
  flaky:
    description: Tests that passed after failing.
  items:
    description: Report items written.
  reports:
    description: Documents written.
  output:
    description: The file or folder that holds the documents.
  conclusion:
    description: '`failure` if a test, a gate or a publisher failed, else `success`.'
  complete:
    description: '`true` if the run has no gap but accepted ones, else `false`.'
  regressions:
    description: The number of tests and requirements that got worse. Without a baseline, all that failed count.
  artifact-name:
    description: The name that the artifact got.
  artifact-id:
    description: The ID of the artifact.
  artifact-url:
    description: Where to download the artifact.
  html-report-url:
    description: Where to open the HTML report.
  commit-sha:
    description: The commit that was made, if any.
  requirements:
    description: The number of requirements.
  requirements-verified:
    description: Requirements that are verified.
  requirements-failed:
    description: Requirements with a failed test beneath them.
  trace-problems:
    description: Problems in the trace.

runs:
  using: node24
  main: dist/index.js
