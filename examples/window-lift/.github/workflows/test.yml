name: Test

on:
  push:
    branches: [main]
    tags: ['[0-9]*']
  pull_request:

permissions:
  actions: read
  contents: read
  pull-requests: write

jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: '3.11'
      - run: pip install pytest robotframework
      # A report that is left from an earlier run must not stand in for one that is missing.
      - run: rm -rf results
      - run: |
          FIRMWARE="$(cat VERSION)"
          export FIRMWARE
          for TARGET in front rear; do
            export TARGET
            pytest --tb=short --junitxml "results/$TARGET/unit.xml" tests || failed=1
            robot --metadata "firmware:$FIRMWARE" --output NONE --log NONE --report NONE --xunit "results/$TARGET/integration.xml" tests/door.robot || failed=1
          done
          exit "${failed:-0}"
        continue-on-error: true # The gates below decide, and know the deviations.
      - if: ${{ !cancelled() }}
        uses: OWNER/xunit2rst-action@v1
        with:
          compare: true
          comment: true
          fail-on-regression: true
          max-age: 1
          # A release must be of the firmware that its tag names.
          tested-build: ${{ github.ref_type == 'tag' && format('firmware={0}', github.ref_name) || '' }}
          fail-on-unverified: ${{ github.ref_type == 'tag' }}
          html-report: evidence.html
