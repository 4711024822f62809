name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 20
      - uses: actions/setup-python@v6
        with:
          python-version: '3.11'
      - run: bash .ci/run
      # The paths and the gates are in xunit2rst.yml.
      - uses: ./
        if: ${{ !cancelled() }}
        with:
          title: The requirements of xunit2rst

  action:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v5
      - id: report
        uses: ./
        with:
          # The project file and the lock are about the product, and not about this example.
          config: none
          lock: false
          input: examples/window-lift/results/rear/*.xml
          docs: examples/window-lift/docs
          trace-config: .github/self-test-trace-config.yml
          requirements: RQT-
          trace-report: xunit2rst-reports/matrix.rst
          fail-on-trace-problem: true
          # The example fails one test on purpose.
          annotations: false
      - name: Check the outputs
        shell: bash
        env:
          COUNTS: ${{ steps.report.outputs.total }} ${{ steps.report.outputs.failed }} ${{ steps.report.outputs.requirements-failed }}
          OUTPUT: ${{ steps.report.outputs.output }}
          ARTIFACT: ${{ steps.report.outputs.artifact-name }}
          VARIANT: ${{ matrix.os }}
        run: |
          test "$COUNTS" = "8 1 1"
          test "$OUTPUT" = "xunit2rst-reports/$VARIANT"
          test "$ARTIFACT" = "xunit2rst-reports-$VARIANT"
          grep -q ':fails: UTEST-TEST_REVERSES_AT_FORCE_LIMIT' "$OUTPUT/unit.rst"
