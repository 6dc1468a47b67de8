# Sourced by the benchmarks: builds Scrawl if need be, and gives $ROOT, $JAVA, $SCRAWL and `classpath MODULE`.
ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
. "$ROOT/scripts/toolchain.sh"
find_jdk
JAVA=$JAVA_HOME/bin/java
SCRAWL=$ROOT/scrawl
"$SCRAWL" --version >/dev/null

# The class path of a module's tests, where the benchmarks' main classes live.
classpath() {
  local stamp=$ROOT/app/target/test-classpath.txt
  if [ ! -f "$stamp" ] || [ -n "$(find "$ROOT"/*/src "$ROOT"/*/pom.xml -newer "$stamp" -print -quit)" ]; then
    (cd "$ROOT" && mvn -B -q test-compile dependency:build-classpath -Dmdep.outputFile=target/test-classpath.txt) >&2
    touch "$stamp"
  fi
  echo "$ROOT/$1/target/test-classes:$ROOT/$1/target/classes:$(cat "$ROOT/$1/target/test-classpath.txt")"
}
