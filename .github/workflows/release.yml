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
        with:
          persist-credentials: false
      - name: Check that the tag is the version of a current bundle
        run: |
          test "xunit2rst ${TAG#v}" = "$(node dist/cli/index.js --version)"
          npm ci
          node scripts/bundle.js --check
      # The job's own token may not move a tag to a commit whose workflows differ from those of every branch.
      - uses: actions/checkout@v5
        with:
          token: ${{ secrets.RELEASE_TOKEN || github.token }}
      - name: Move the major tag, unless a later version is out
        run: |
          major="${TAG%%.*}"
          latest="$(git ls-remote --tags --refs origin "$major.*" | sed 's|.*/||' | grep -E '^v[0-9.]+$' | sort -V | tail -n 1)"
          if [ "$TAG" = "$latest" ]; then
            git tag --force "$major"
            git push --force origin "refs/tags/$major" || {
              echo "::error::$major was not moved. If the workflows have changed since $TAG, set the secret RELEASE_TOKEN to a token that may write contents and workflows."
              exit 1
            }
          fi
