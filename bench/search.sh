#!/usr/bin/env bash
# Usage: bench/search.sh [COUNT...]
# Times indexing, queries and the whole `scrawl search` command beside ripgrep, on trees of 10,000 and 100,000 notes;
# then a search after each line appended to a note of MEGABYTES (50 unless set; 0 leaves that out).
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

open_window() {
  "$SCRAWL" --foreground >&2 &
  window=$!
  timeout 120 xdotool search --sync --name 'Scrawl$' >/dev/null
}

# Prints a row with the median time of a command. Further arguments are options of hyperfine.
time_command() {
  hyperfine -N --warmup 3 --runs 10 --style none --output pipe --export-csv "$work/times.csv" "${@:3}" "$2"
  awk -F, -v name="$1" 'NR == 2 { printf "| %s | median %.0f ms |\n", name, $(NF - 4) * 1000 }' "$work/times.csv"
}

[ $# -gt 0 ] || set -- 10000 100000
tests=$(classpath storage)
for count in "$@"; do
  export SCRAWL_HOME=$work/$count
  bench/corpus.sh "$SCRAWL_HOME/notes" "$count"
  printf '\n| %s notes | |\n|---|---|\n' "$count"
  "$JAVA" @app/jvm.options -Xmx512m -cp "$tests" dev.scrawl.storage.search.SearchBenchmark "$SCRAWL_HOME"

  open_window
  for word in kubernetes 10.0.3.; do
    time_command "\`scrawl search $word\`, handed to a window" "'$SCRAWL' search $word"
    time_command "\`rg -iF $word\`" "rg -iF $word '$SCRAWL_HOME/notes'"
  done
  close_window
  rm -rf "$SCRAWL_HOME"
done

megabytes=${MEGABYTES:-50}
[ "$megabytes" -gt 0 ] || exit 0
export SCRAWL_HOME=$work/large
bench/corpus.sh "$work/parts" $((megabytes * 1000))
find "$work/parts" -type f -print0 | sort -z | xargs -0 cat >"$work/large.txt"
truncate -s "<${megabytes}MB" "$work/large.txt"
sed -i '$d' "$work/large.txt"
file=$("$SCRAWL" new "$work/large.txt" --title Large)

# Each search looks for the line that was just appended, and fails if it is not found.
cat >"$work/append" <<'END'
#!/bin/sh
line=appended$(date +%s%N)
echo "$line" >"$SCRAWL_HOME/line"
[ $# = 2 ] || exec "$1" append Large "$line"
echo "$line" >>"$2"
END
cat >"$work/search" <<'END'
#!/bin/sh
read -r line <"$SCRAWL_HOME/line"
exec "$1" search "$line"
END
chmod +x "$work/append" "$work/search"

time_large() {
  time_command "\`search\` $1" "'$SCRAWL' search kubernetes"
  time_command "That, after \`scrawl append\`" "'$work/search' '$SCRAWL'" --prepare "'$work/append' '$SCRAWL'"
  time_command "That, after another program appended" "'$work/search' '$SCRAWL'" --prepare "'$work/append' '$SCRAWL' '$file'"
}

printf '\n| A note of %s MB | |\n|---|---|\n' "$megabytes"
SECONDS=0
"$SCRAWL" search kubernetes >/dev/null
printf '| First indexing | %d s |\n' "$SECONDS"
time_large 'without a window'
open_window
time_large 'handed to a window'
