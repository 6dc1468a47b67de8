#!/usr/bin/env bash
# Times the whole command that exports 100 KB of Python as HTML, beside pygmentize and highlight.
set -eu
cd "$(dirname "$0")/.."
. bench/env.sh
need_packages hyperfine python3-pygments highlight

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export SCRAWL_HOME=$work/home

# The system's own copy starts sooner than one behind a version manager's shim.
pygmentize=/usr/bin/pygmentize
[ -x $pygmentize ] || pygmentize=pygmentize

python3 - "$work/sample.py" <<'PYTHON'
import argparse, inspect, sys
source = (inspect.getsource(argparse) + inspect.getsource(inspect)).encode()[:100_000]
open(sys.argv[1], "wb").write(source[: source.rindex(b"\n") + 1])
PYTHON

hyperfine --shell=none --warmup 2 --runs "${RUNS:-15}" --style none --export-markdown "$work/table.md" \
  -n 'scrawl export' "$SCRAWL export $work/sample.py --format html -o $work/scrawl.html" \
  -n pygmentize "$pygmentize -f html -O full,noclasses -o $work/pygments.html $work/sample.py" \
  -n highlight "highlight --inline-css -O html -i $work/sample.py -o $work/highlight.html" >&2

for page in scrawl pygments highlight; do
  [ "$(grep -o '<span' "$work/$page.html" | wc -l)" -gt 1000 ] || { echo "$page.html is not highlighted" >&2; exit 1; }
done
cat "$work/table.md"
