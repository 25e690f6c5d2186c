# This workflow has not been run. It was checked by reading, and its tests have run on Linux only.
name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    env:
      KEYWRIGHT_ELECTRON: official
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm
      - name: Install system packages
        if: runner.os == 'Linux'
        run: sudo "$(command -v node)" scripts/setup.mjs --system
      # The runners have Chrome, but not on PATH. Without it the browser tests would be skipped.
      - name: Find Chrome
        if: runner.os != 'Linux'
        shell: bash
        env:
          CHROME: ${{ runner.os == 'macOS' && '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome' || 'C:/Program Files/Google/Chrome/Application/chrome.exe' }}
        run: echo "KEYWRIGHT_CHROMIUM=$CHROME" >> "$GITHUB_ENV"
      # On macOS and Windows, e2e/desktop.spec.ts starts the official Electron on the runner's desktop.
      # Tests that need an X server are skipped there.
      - run: npm test
      - run: npm run package:app
        env:
          CSC_IDENTITY_AUTO_DISCOVERY: "false"
      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: test-results-${{ matrix.os }}
          path: test-results
