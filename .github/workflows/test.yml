name: Test

on:
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 120
    env:
      PACKPROOF_CACHE: /var/cache/packproof
      CCACHE_DIR: /var/cache/packproof/ccache
    steps:
      - uses: actions/checkout@v4
      - uses: actions/cache@v4
        with:
          path: /var/cache/packproof
          key: packproof-${{ github.sha }}
          restore-keys: packproof-
      - run: .ci/run
      - uses: actions/upload-artifact@v4
        with:
          name: site
          path: build/site
