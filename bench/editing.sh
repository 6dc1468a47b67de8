#!/usr/bin/env bash
# What a key costs in the model, from keymap to new state: the median of thread CPU time.
set -euo pipefail
cd "$(dirname "$0")/.."
. bench/env.sh
"$JAVA" -Xmx1g -cp "$(classpath model)" dev.scrawl.model.editing.EditingBenchmark
