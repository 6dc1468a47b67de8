# Whether the build in $RUN matches the sources. Sourced on every start, so it runs one process at most.
RUN=$ROOT/target/run

# Whether a file exists and no source is newer. A folder's time changes when a file in it is deleted.
is_newer_than_sources() {
    [ -e "$1" ] && [ -z "$(find "$ROOT"/pom.xml "$ROOT"/*/pom.xml "$ROOT"/*/src/main "$ROOT"/app/{jvm.options,src/build} \
        -newer "$1" -print -quit)" ]
}

has_display() {
    [ -n "${DISPLAY:-}" ] || [[ $OSTYPE != linux* ]]
}

# A build made without a display is finished once there is one: its AOT cache lacks the window.
is_built() {
    [ -x "$RUN/java" ] && is_newer_than_sources "$RUN/built" && { [ ! -e "$RUN/headless" ] || ! has_display; }
}
