name: Release

on:
  release:
    types: [released]

permissions:
  contents: write

jobs:
  move-major-tag:
    runs-on: ubuntu-latest
    env:
      TAG: ${{ github.event.release.tag_name }}
    steps:
      - uses: actions/checkout@v5
      - name: Check that the tag is the version of a current bundle
        run: |
          test "xunit2rst ${TAG#v}" = "$(node dist/cli/index.js --version)"
          npm ci
          node scripts/bundle.js --check
      - name: Move the major tag
        run: |
          git tag --force "${TAG%%.*}"
          git push --force origin "refs/tags/${TAG%%.*}"
