# Copy to .github/workflows/gcd.yml in a project that has gcdlab as a development dependency.
# `npx --no` runs that copy or fails: without --no, npx would fetch whatever bears the name on npm.
name: gcd
on: pull_request
permissions:
  contents: read

jobs:
  gate:
    runs-on: ubuntu-latest
    steps:
      # This checks out the pull request merged into its base, so HEAD~1 is the base.
      - uses: actions/checkout@v7
        with: { fetch-depth: 2 }
      - uses: actions/setup-node@v7
        with: { node-version: 24 }
      - run: npm ci
      - run: npx --no gcdlab gate ./src/gcd.ts --base HEAD~1 --markdown - >> "$GITHUB_STEP_SUMMARY"
