version: 2
updates:
  - package-ecosystem: npm
    directory: /
    schedule:
      interval: weekly
    groups:
      minor:
        update-types: [minor, patch]
    ignore:
      # ts-jest and typescript-eslint do not take TypeScript 7, and the types follow the oldest Node that we support.
      - dependency-name: typescript
        update-types: [version-update:semver-major]
      - dependency-name: '@types/node'
        update-types: [version-update:semver-major]
  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: weekly
  - package-ecosystem: pip
    directory: /scripts
    schedule:
      interval: monthly
    ignore:
      # dox_trace 3.0 needs the pinned docutils, which needs the pinned Sphinx.
      - dependency-name: docutils
      - dependency-name: sphinx
