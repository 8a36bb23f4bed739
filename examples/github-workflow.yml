# Copy to .github/workflows/gcd.yml in a project that has gcdlab as a development dependency.
# `npx --no` runs that copy or fails: without --no, npx would fetch whatever bears the name on npm.
name: gcd
on: [push, pull_request]
permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with: { node-version: 24 }
      - run: npm ci
      - run: npx --no gcdlab check ./src/gcd.ts --profile full --shard ${{ matrix.shard }}/4 --json shard-${{ matrix.shard }}.json
      - uses: actions/upload-artifact@v7
        if: always()
        with:
          name: shard-${{ matrix.shard }}
          path: shard-${{ matrix.shard }}.json

  report:
    needs: check
    if: always()
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with: { node-version: 24 }
      - run: npm ci
      - uses: actions/download-artifact@v8
        with: { pattern: shard-*, merge-multiple: true }
      - run: npx --no gcdlab report shard-*.json --out gcdlab-report --junit gcdlab-report/junit.xml --markdown - >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v7
        if: always()
        with: { name: gcdlab-report, path: gcdlab-report }

  speed:
    if: github.event_name == 'pull_request'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with: { fetch-depth: 0 }
      - uses: actions/setup-node@v7
        with: { node-version: 24 }
      - run: npm ci
      - run: git worktree add ../base "origin/$GITHUB_BASE_REF" && npm ci --prefix ../base
      # Counts do not depend on the machine's load, so they go first. Each is made in its own checkout, to give the rows
      # the same names, and by the same gcdlab. Leave this step out for code that cannot be counted, such as WebAssembly.
      - name: Count gate
        run: |
          (cd ../base && "$GITHUB_WORKSPACE/node_modules/.bin/gcdlab" count ./src/gcd.ts --json "$RUNNER_TEMP/base.json")
          npx --no gcdlab count ./src/gcd.ts --json "$RUNNER_TEMP/head.json"
          npx --no gcdlab compare "$RUNNER_TEMP/base.json" "$RUNNER_TEMP/head.json" --tolerance 2% --markdown - >> "$GITHUB_STEP_SUMMARY"
      - name: Timing gate
        run: npx --no gcdlab bench ./src/gcd.ts --against ../base/src/gcd.ts --fail-slower 10% --markdown - >> "$GITHUB_STEP_SUMMARY"
