#!/usr/bin/env bash
# Usage: bench/search.sh [COUNT...]
# Times indexing, queries and the whole `scrawl search` command beside ripgrep, on trees of 10,000 and 100,000 notes.
set -euo pipefail
cd "$(dirname "$0")/.."
. bench/env.sh
need_packages ripgrep hyperfine
if [ -z "${ON_DISPLAY:-}" ]; then
  ON_DISPLAY=1 exec scripts/on-display bench/search.sh "$@"
fi

work=$(mktemp -d)
window=
close_window() {
  [ -z "$window" ] || { kill "$window" && wait "$window"; } || true
  window=
}
trap 'close_window; rm -rf "$work"' EXIT

# Prints a row with the median time of a command.
time_command() {
  hyperfine -N --warmup 3 --runs 10 --style none --output pipe --export-csv "$work/times.csv" "$2"
  awk -F, -v name="$1" 'NR == 2 { printf "| %s | median %.0f ms |\n", name, $(NF - 4) * 1000 }' "$work/times.csv"
}

[ $# -gt 0 ] || set -- 10000 100000
tests=$(classpath storage)
for count in "$@"; do
  export SCRAWL_HOME=$work/$count
  bench/corpus.sh "$SCRAWL_HOME/notes" "$count"
  printf '\n| %s notes | |\n|---|---|\n' "$count"
  "$JAVA" @app/jvm.options -Xmx512m -cp "$tests" dev.scrawl.storage.search.SearchBenchmark "$SCRAWL_HOME"

  "$SCRAWL" --foreground >&2 &
  window=$!
  timeout 120 xdotool search --sync --name 'Scrawl$' >/dev/null
  for word in kubernetes 10.0.3.; do
    time_command "\`scrawl search $word\`, handed to a window" "'$SCRAWL' search $word"
    time_command "\`rg -iF $word\`" "rg -iF $word '$SCRAWL_HOME/notes'"
  done
  close_window
  rm -rf "$SCRAWL_HOME"
done
