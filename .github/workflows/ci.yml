name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ci-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  ci:
    runs-on: ubuntu-latest
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          package-manager-cache: false
      # The runner is not root, so the test commands cannot install these. It has Firefox.
      - run: sudo apt-get update && sudo apt-get install -y redis-server postgresql webkit2gtk-driver xvfb
      - run: bash .ci/run
        env:
          CHROMIUM_PATH: /usr/bin/google-chrome
          # The runner is Ubuntu, whose frameworks are other versions. The next job has Debian's.
          SKIP_BACKENDS: 1

  backends:
    runs-on: ubuntu-latest
    container: node:24-bookworm
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - run: npx --yes pnpm@12.30.1 install --frozen-lockfile
      - run: npx --yes pnpm@12.30.1 test:backends

  floor:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          package-manager-cache: false
      - run: sudo apt-get update && sudo apt-get install -y redis-server postgresql
      - run: npx --yes pnpm@12.30.1 install --frozen-lockfile
      - run: npx --yes pnpm@12.30.1 test:floor
        env:
          CHROMIUM_PATH: /usr/bin/google-chrome

  changeset:
    # The release's own pull request uses the changesets up.
    if: github.event_name == 'pull_request' && github.head_ref != 'release'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
          persist-credentials: false
      - run: npx --yes pnpm@12.30.1 install --frozen-lockfile
      - run: npx --yes pnpm@12.30.1 changeset status --since origin/main

  audit:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - run: npx --yes pnpm@12.30.1 audit --prod
