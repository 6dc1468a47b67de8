#!/usr/bin/env bash
# Usage: bench/corpus.sh FOLDER COUNT
# Writes COUNT made-up notes into FOLDER, laid out as a notes tree. The same COUNT always gives the same notes.
set -euo pipefail
folder=$(realpath -m "${1:?usage: bench/corpus.sh FOLDER COUNT}")
cd "$(dirname "$0")/.."
. bench/env.sh
"$JAVA" -cp "$(classpath storage)" dev.scrawl.storage.search.NoteCorpus "$folder" "${2:?usage: bench/corpus.sh FOLDER COUNT}"
