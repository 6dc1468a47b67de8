name: Packages

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-22.04, windows-2022, macos-latest]
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: "25"
          cache: maven
      - run: installer/build
      - name: Install the package, use it and remove it
        if: runner.os == 'Linux'
        run: sudo --preserve-env=JAVA_HOME installer/test deb archive
      - uses: actions/upload-artifact@v4
        with:
          name: scrawl-${{ runner.os }}
          path: installer/target/scrawl[-_]*
          if-no-files-found: error
