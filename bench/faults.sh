#!/usr/bin/env bash
# Fails each of a real process's first writes, fsyncs, renames and truncations in turn, SQLite's among them.
# Usage: bench/faults.sh [CALLS]. A failed run leaves its home for inspection.
set -euo pipefail
. "$(dirname "$0")/env.sh"
need_packages strace

work=$(mktemp -d)
"$JAVA" -XX:+UseSerialGC --enable-native-access=ALL-UNNAMED -cp "$(classpath storage)" \
  dev.scrawl.storage.store.SystemCallFaultsBenchmark "$work" "${1:-40}"
rm -rf "$work"
