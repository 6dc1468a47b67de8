#!/usr/bin/env bash
# Runs each feature at a usual size and at ten times that, through the launcher, and prints a Markdown table.
# Exits with 1 if time or memory grows more than twelve times. A word runs only the rows that contain it.
set -eu
. "$(dirname "${BASH_SOURCE[0]}")/env.sh"
[ -n "${SCRAWL_TEST_DISPLAY:-}" ] || SCRAWL_TEST_DISPLAY=own exec "$ROOT/scripts/on-display" "$ROOT/bench/scale.sh" "$@"
need_packages python3 hunspell-en-us
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
python3 -B "$ROOT/bench/scale.py" "$SCRAWL" "$work" "${1:-}"
