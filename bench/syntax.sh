#!/usr/bin/env bash
# Compares Scrawl with Shiki 3.21.0 on real files: bench/syntax.sh [agreement|speed|detection]; all three by default.
# The first run downloads the packages of bench/syntax/packages.txt into target/bench/syntax.
set -eu
cd "$(dirname "$0")/.."
. bench/env.sh
. bench/syntax/fetch.sh

fetch check
[ -d "$WORK/node_modules/shiki" ] || npm install --silent --ignore-scripts --prefix "$WORK" shiki@3.21.0 >&2
cp bench/syntax/shiki.mjs "$WORK"
CLASSES=$(classpath themes)

shiki() {
  rm -rf "$WORK/results"
  node "$WORK/shiki.mjs" "$1" "$2" "$WORK/results" 2>&1 | grep -v '^\[Shiki\].*instances' >&2 || true
}

# With the launcher's options, so that the figures are the program's own.
scrawl() {
  "$JAVA" @app/jvm.options -cp "$CLASSES" "$@"
  echo
}

for part in ${1:-agreement speed detection}; do
  case $part in
    agreement)
      shiki scopes "$SAMPLES/check"
      scrawl dev.scrawl.themes.grammar.ShikiAgreementBenchmark "$WORK/results"
      echo "The short samples that the Rouge highlighter ships; languages that agree throughout have no row."
      echo
      shiki scopes "$SAMPLES/check-short"
      scrawl dev.scrawl.themes.grammar.ShikiAgreementBenchmark "$WORK/results" --differing
      ;;
    speed)
      shiki speed "$SAMPLES/check"
      scrawl dev.scrawl.themes.grammar.ShikiSpeedBenchmark "$WORK/results"
      ;;
    detection) scrawl dev.scrawl.themes.detect.DetectionBenchmark "$SAMPLES/check" ;;
    *) echo "Usage: $0 [agreement|speed|detection]" >&2; exit 2 ;;
  esac
done
