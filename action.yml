name: xunit2rst
description: Turn JUnit and xUnit reports into traceable reStructuredText, and see which requirements a change breaks
branding:
  icon: check-square
  color: green

inputs:
  # Start here
  input:
    description: Glob patterns of the test reports, one a line. `!` excludes. A run needs it, `input-groups` or `docs`.
  docs:
    description: The Sphinx source folder and any that a build mounts in it, or a JSON export or needs.json. Turns tracing on.
  tests:
    description: 'Files, folders and patterns of the sources of your tests, whose comments and markers state links. `!` excludes.'
  define-tests:
    description: 'Also write a test case item for each test that the docs do not define. Default: `false`.'
  output:
    description: 'A file, which gets all inputs merged, or a folder, which gets one document an input. Default: `xunit2rst-reports`.'
  format:
    description: '`mlx`: mlx.traceability items. `needs`: sphinx-needs results. `plain`: tables for stock Sphinx. `none`: no RST. Default: `mlx`.'
  comment:
    description: 'Keep one comment on the pull request up to date. Needs `pull-requests: write`.'
    default: 'false'
  compare:
    description: "Compare with the base commit's results, which an earlier run uploads. Needs `actions: read`."
    default: 'false'
  fail-on-regression:
    description: 'Fail if a test or requirement got worse than in the baseline. Without one, on any failure. Default: `false`.'
  config:
    description: 'The project file, which holds options and rules, or `none`. If unset, `xunit2rst.yml` is read if it exists.'
  html-report:
    description: Write the evidence as one HTML file, to search, print and file.

  # Tracing
  requirements:
    description: Only items whose ID starts with a match count as requirements.
  trace-config:
    description: A YAML file for what `conf.py` does not state literally.
  conf:
    description: The folder of `conf.py`, if that is not `docs`.
  tested-build:
    description: Properties that the reports must have, one a line, such as `firmware=1.4.0`. A pass on another build proves nothing.
  max-age:
    description: A pass that is older than this many days proves nothing.
  baseline:
    description: An earlier results file, to say what changed since.

  # Gates
  fail-on-failure:
    description: 'Fail if a test failed. Default: `false`.'
  min-verified:
    description: 'Fail if less than this percentage of requirements is verified, or on a certain gap. Default: `0`.'
  fail-on-gap:
    description: 'Fail if evidence is missing, or may be. Default: `false`.'
  accept-gaps:
    description: 'Gaps that count for nothing, one a line: a kind, and optionally a regex to find in what is missing.'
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
    description: Heads the summary and the HTML report, names the check run and keys the comment.
    default: Test report

  # Targets, levels and retries
  input-groups:
    description: 'Several sets of reports, each with its own `input`, `variant`, `type` and so on: a YAML list, or its file.'
  variant:
    description: Tells this job's reports from those of the other jobs of a matrix.
    # A value that is a mapping or a list joins as "Object" or "Array", so the job's index is added to tell those apart.
    default: >-
      ${{ strategy.job-total > 1 && format('{0}{1}', join(matrix.*, '-'),
      (contains(join(matrix.*), 'Object') || contains(join(matrix.*), 'Array')) && format('-{0}', strategy.job-index) || '')
      || '' }}
  type:
    description: '`unit`, `integration` or `qualification`. The first letter counts.'
  retries:
    description: '`all`: each run is a test. `last`: repeats count once. Default: `all`.'

  # The RST and its IDs
  failure-message:
    description: 'Put failure and skip messages in the item. Default: `false`.'
  ids:
    description: '`short`, or `qualified`: with the class and the whole name. Default: `short`.'
  prefix:
    description: Prefix of item IDs. Detected for each input if unset.
  suffix:
    description: Extends the prefix of report IDs, not of test case IDs.
  trim-suffix:
    description: 'A prefix that ends in `_-` ends in `-`. Default: `false`.'
  itemize-suites:
    description: 'One item a suite, not one a test. Default: `false`.'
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
    description: '`always`, or `attention`: post a comment only if the run is not ✅, or changes a wording or a rule. One that exists is always updated.'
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
    description: How long the artifact is kept. The repository's setting if unset.
  commit:
    description: 'Commit what was written. Needs `contents: write`.'
    default: 'false'
  commit-branch:
    description: The branch to commit to. The tested branch if unset.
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
    description: Tests and requirements that got worse than in the baseline. Without one, all that failed.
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
