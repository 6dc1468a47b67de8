# shellcheck shell=sh
# Starts the JVM, for the checkout's launcher and the packaged one. It runs at every command, so it is plain sh and starts
# as few processes as it can. The caller sets $java, $launcher, $jar, and $app to the folder with the options and caches.

# Naming the class saves -jar's reading of the manifest, which is a tenth of a hand-over.
main=dev.scrawl.app.Main

# Java reads arguments and file names in the locale's encoding, which has to be UTF-8. A name that says so is not enough:
# if any part of the locale is not installed, Java gets ASCII, and `locale` adds a complaint to its answer.
use_utf8() {
    charmap=$(exec locale charmap 2>&1) || charmap=
    [ "$charmap" = UTF-8 ] || export SCRAWL_LOCALE="${LC_ALL:-${LC_CTYPE:-${LANG:-}}}" SCRAWL_CHARMAP="$charmap" LC_ALL="$1"
}

# A guess, which only costs time when it is wrong.
is_window_running() {
    if [ -n "${SCRAWL_HOME:-}" ]; then
        set -- "$SCRAWL_HOME/data/run"
    elif [ -d "${HOME:-}/Library/Application Support/Scrawl" ]; then
        set -- "$HOME/Library/Application Support/Scrawl/data/run"
    else
        set -- "${XDG_DATA_HOME:-${HOME:-}/.local/share}/scrawl/run"
    fi
    [ -f "$1/pid" ] && read -r window_pid <"$1/pid" && kill -0 "$window_pid" 2>/dev/null
}

# Saves the JVM that would otherwise start the window and wait for it. If this fails, that JVM finds out why and says so.
start_window() {
    [ -n "${DISPLAY:-}" ] && [ -x /usr/bin/setsid ] || return 1
    set -- "${SCRAWL_HOME:+$SCRAWL_HOME/cache}"
    set -- "${1:-${XDG_CACHE_HOME:-${HOME:-}/.cache}/scrawl}"
    # That JVM also empties a log that has grown.
    [ ! -s "$1/window.log" ] || [ -z "$(find "$1/window.log" -size +2048)" ] || return 1
    [ -w "$1/window.log" ] || (umask 077 && mkdir -p -- "$1" && : >>"$1/window.log") 2>/dev/null || return 1
    [ "$(exec /usr/bin/setsid -f "$java" "@$app/jvm.options" "-XX:AOTCache=$app/scrawl.aot" "-Dscrawl.launcher=$launcher" \
        -cp "$jar" "$main" --serve --announce </dev/null 2>>"$1/window.log" 3>&- 4>&- 5>&- 6>&- 7>&- 8>&- 9>&-)" = ready ]
}

# All classes in an AOT cache are linked at start, so each kind of run has its own.
launch() {
    # Unset, so that it does not reach the window and all that runs from there.
    alert=${SCRAWL_ALERT:+-Dscrawl.alert=true}
    unset SCRAWL_ALERT
    aot=commands compiler=-XX:TieredStopAtLevel=1
    if is_window_running; then
        # A hand-over is over before a compiler has started.
        aot=client compiler=-Xint
    elif [ $# = 0 ]; then
        start_window && exit
    else
        case $1 in
            export) aot=export ;;
            edit | commands | check-config) aot=search ;;
            search | doctor | import | forget) aot=search compiler= ;;
        esac
    fi
    case " $* " in
        *" --foreground "*) aot=scrawl compiler= ;;
        *" --help "* | *" --version "*) aot=commands compiler=-XX:TieredStopAtLevel=1 ;;
    esac
    exec "$java" "@$app/jvm.options" "-XX:AOTCache=$app/$aot.aot" ${compiler:+"$compiler"} "-Dscrawl.launcher=$launcher" \
        ${alert:+"$alert"} -cp "$jar" "$main" "$@"
}
