#!/usr/bin/env bash
# Times `scrawl list`, handed to a running window, beside a JVM that does nothing, and prints a Markdown table.
# The empty JVM has Scrawl's options and an AOT cache of its own. ROUNDS sets the number of runs, by default 41.
# Give the path of a packaged `scrawl` to time that as well.
set -eu
. "$(dirname "${BASH_SOURCE[0]}")/env.sh"
[ -n "${SCRAWL_TEST_DISPLAY:-}" ] || SCRAWL_TEST_DISPLAY=own exec "$ROOT/scripts/on-display" "$ROOT/bench/hand-over.sh" "$@"
need_packages python3
work=$(mktemp -d)
export SCRAWL_HOME=$work/home
trap '"$SCRAWL" --command exit; rm -rf "$work"' EXIT

echo 'public class Empty { public static void main(String[] args) {} }' >"$work/Empty.java"
"$JAVA_HOME/bin/javac" "$work/Empty.java"
"$JAVA_HOME/bin/jar" cfe "$work/empty.jar" Empty -C "$work" Empty.class
"$JAVA" "@$ROOT/app/jvm.options" "-XX:AOTCacheOutput=$work/empty.aot" -jar "$work/empty.jar" >/dev/null 2>&1
"$SCRAWL"
for number in {1..20}; do "$SCRAWL" append "Note $number" text >/dev/null; done
# The window is still busy with its own start.
sleep 5

python3 - "${ROUNDS:-41}" "$JAVA" "@$ROOT/app/jvm.options" "-XX:AOTCache=$work/empty.aot" -cp "$work/empty.jar" Empty "$SCRAWL" "$@" <<'END'
import statistics, subprocess, sys, time

commands = [sys.argv[2:8]] + [[launcher, "list"] for launcher in sys.argv[8:]]
times = [[] for _ in commands]
# In turns, so that a slow spell hits all alike.
for _ in range(int(sys.argv[1])):
    for command, taken in zip(commands, times):
        start = time.perf_counter()
        lines = subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout.count(b"\n")
        taken.append(1000 * (time.perf_counter() - start))
        assert lines == (20 if command[-1] == "list" else 0), command
empty, *others = map(statistics.median, times)
print("| what | median | times the empty JVM | at most 1.5 |\n|---|--:|--:|---|")
print(f"| An empty JVM | {empty:.1f} ms | | |")
for name, median in zip(["from the checkout"] + ["from a package"] * len(others), others):
    print(f"| `scrawl list`, {name} | {median:.1f} ms | {median / empty:.2f} | {'met' if median <= 1.5 * empty else '**missed**'} |")
END
