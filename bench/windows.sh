#!/usr/bin/env bash
# Runs Scrawl's Windows package on Windows' own JDK and JavaFX, under Wine, and prints a table. Exits with 1 on a fault.
# Usage: bench/windows.sh [command] [window] [system] [tests]      (all by default)
# It needs micromamba, and keeps what it downloads in WINE_TOOLS, by default target/wine. Wine is evidence, not proof.
set -eu
. "$(dirname "${BASH_SOURCE[0]}")/env.sh"
[ $# -gt 0 ] || set -- command window system tests
[ -n "${SCRAWL_TEST_DISPLAY:-}" ] || SCRAWL_TEST_DISPLAY=own exec "$ROOT/scripts/on-display" "$ROOT/bench/windows.sh" "$@"
need_packages wine wine64 python3 bsdutils git
command -v micromamba >/dev/null || fail "micromamba is needed for a Windows JDK; see https://mamba.readthedocs.io"

tools=${WINE_TOOLS:-$ROOT/target/wine}
work=$(mktemp -d)
export WINEPREFIX=$tools/prefix WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml=' LC_ALL=C.UTF-8
# Debian's own `wine` complains at every start that 32-bit programs cannot run.
wine=/usr/lib/wine/wine64
# This ends only the processes of the prefix above.
trap 'wineserver -k || true; rm -rf "$work"' EXIT
runtime=$tools/jdk/Library/lib/jvm

from_maven() { (cd "$ROOT" && mvn -B -q -N dependency:copy "-Dartifact=$1" "-DoutputDirectory=$tools/$2") >&2; }
windows_path() { echo "Z:${1//\//\\}"; }

install_tools() {
    local module version
    mkdir -p "$tools"
    # This is the newest JDK that conda-forge has for Windows.
    [ -d "$runtime" ] || micromamba create -qy -p "$tools/jdk" -c conda-forge --platform win-64 --no-deps openjdk=24 >&2
    # Java's usual source of random numbers crashes in Wine, when it lists the network interfaces.
    sed -i -e 's/^security.provider.1=SUN\b/security.provider.1=SunMSCAPI/' \
        -e 's/^\(security.provider.1[0-9]\)=SunMSCAPI/\1=SUN/' "$runtime/conf/security/java.security"
    version=$(classpath app | sed -n 's/.*javafx-base-\([0-9.]*\)\.jar.*/\1/p')
    for module in base graphics controls; do
        [ -f "$tools/javafx/javafx-$module-$version-win.jar" ] || from_maven "org.openjfx:javafx-$module:$version:jar:win" javafx
    done
    version=$(classpath app | sed -n 's/.*junit-platform-engine-\([0-9.]*\)\.jar.*/\1/p')
    [ -d "$tools/junit" ] || from_maven "org.junit.platform:junit-platform-console-standalone:$version" junit
    if [ ! -d "$WINEPREFIX" ]; then
        "$wine" wineboot -i && "$wine" winecfg -v win10
    fi >&2
}

# for_java_24 OUT FOLDER...: merges folders of classes, and marks the classes as Java 24's.
for_java_24() {
    python3 - "$@" <<'END'
import pathlib, sys
out = pathlib.Path(sys.argv[1])
for folder in map(pathlib.Path, sys.argv[2:]):
    for file in filter(pathlib.Path.is_file, folder.rglob("*")):
        data, copy = file.read_bytes(), out / file.relative_to(folder)
        if file.suffix == ".class":
            data = data[:7] + bytes([min(data[7], 68)]) + data[8:]
        elif file.parent.name == "services" and copy.exists():
            data += copy.read_bytes()
        copy.parent.mkdir(parents=True, exist_ok=True)
        copy.write_bytes(data)
END
}

libraries() { classpath "$1" | tr : '\n' | grep '\.jar$' | grep -v '/javafx-[^/]*$\|/scrawl-[^/]*$'; }

# Lays the package out with the installer's own steps and Windows' jpackage. No .msi is made.
# shellcheck disable=SC2034 # The steps read these variables.
make_package() {
    local jars=$work/jars jdk=$work/wrapper installer=$ROOT/installer native_version=1.0
    mkdir -p "$jars" "$jdk/bin"
    # The icon is left out, since the way in which jpackage copies it fails in Wine.
    cat >"$jdk/bin/jpackage" <<END
#!/bin/bash
set -o pipefail
for word; do [[ \$word == --icon || \$word == *.ico ]] || words+=("\$word"); done
"$wine" "$runtime/bin/jpackage.exe" -J-XX:-PrintWarnings "\${words[@]}" </dev/null 2>&1 | cat >&2
END
    chmod +x "$jdk/bin/jpackage"
    libraries app | xargs -d '\n' cp -t "$jars" "$tools"/javafx/*.jar
    for_java_24 "$work/classes" "$ROOT"/{model,storage,themes,app}/target/classes
    (cd "$jars" && echo 'Main-Class: dev.scrawl.app.Main' && echo 'Class-Path: ' && printf '  %s\n' *.jar) >"$work/manifest"
    "$JAVA_HOME/bin/jar" --create --no-compress --file "$jars/scrawl-app.jar" --manifest "$work/manifest" -C "$work/classes" .
    # Wine reports no processors and no Direct3D that Java can use.
    printf '%s\n' -XX:+UnlockExperimentalVMOptions -XX:ActiveProcessorCount=2 -XX:-PrintWarnings -XX:TieredStopAtLevel=1 \
        -Dprism.order=sw | cat - "$ROOT/app/jvm.options" >"$jars/jvm.options"
    . "$installer/steps/image.sh"
    . "$installer/steps/windows.sh"
    lay_out_windows
    # Java 24 makes a cache in two steps. Without one, each command takes several times as long.
    local app=$work/Scrawl/app mode
    for mode in record create; do
        run "$work/Scrawl/runtime/bin/java.exe" "@$app/jvm.options" "-XX:AOTMode=$mode" "-XX:AOTConfiguration=$work/recorded" \
            $([ $mode = record ] || echo "-XX:AOTCache=$app/commands.aot") -jar "$app/scrawl-app.jar" --train-commands </dev/null >&2
    done
}

# Through pipes, since Wine would take a file or a terminal for a console.
run() { (set -o pipefail && "$wine" "$@" 2> >(grep -v '^wine: Read access denied for device' >&2) | cat); }
scrawl() { run "$work/Scrawl/bin/scrawl.exe" "$@"; }
type_text() { xdotool type --delay 40 -- "$1"; }
press() { xdotool key --delay 80 "$1"; }
title() { xdotool getactivewindow getwindowname; }
window_pid() { xdotool getactivewindow getwindowpid; }
paste_as() { timeout 10 xclip -selection clipboard -o -t "${1/%text/UTF8_STRING}"; }
paste_picture() { [[ $(paste_as image/bmp | head -c 2) == BM ]]; }

takes_arguments() {
    local odd='привет * ?.txt 100% %PATH% "a & b" ^ \"c\'
    touch a.txt
    scrawl append T привет && scrawl append T '*' && scrawl append T "$odd" &&
        prints_exactly "привет"$'\n*\n'"$odd" scrawl show T
}

takes_them_from_cmd() {
    run cmd /c "$(windows_path "$work/Scrawl/bin/scrawl.cmd")" append C 'γειά σου?' && prints_exactly 'γειά σου?' scrawl show C
}

reads_a_foreign_name() { echo 中身 >名前.txt && scrawl new 名前.txt --title N && prints_exactly 中身 scrawl show N; }
writes_to_a_console() { prints привет script -qec "$wine $work/Scrawl/bin/scrawl.exe show T" /dev/null; }

ignores_a_closed_pipe() {
    seq 200000 >long.txt && scrawl new long.txt --title L &&
        [[ -z $("$wine" "$work/Scrawl/bin/scrawl.exe" show L 2>&1 > >(head -n 1 >/dev/null)) ]]
}

replaces_whole() {
    local file before
    scrawl append R 'first words' && file=$(note_file 'first words') && exec {before}<"$file" &&
        scrawl append R more && [[ $(tr -d '\r' <&"$before") == 'first words' ]] && grep -q more "$file"
}

keeps_a_hard_link() { ln "$(note_file 'first words')" linked && scrawl append R linked && grep -q linked linked; }

leaves_a_shortened_note() {
    local file
    printf 'door code is 4471' | scrawl write Door - && file=$(note_file 'door code') && printf 'door code' >"$file" &&
        prints_exactly 'door code' scrawl show Door && [[ $(<"$file") == 'door code' ]]
}

follows_a_rename() {
    local file
    file=$(note_file 'first words') && mv "$file" "${file%/*}/renamed.txt" && scrawl append R moved &&
        grep -q moved "${file%/*}/renamed.txt" && [[ ! -e $file ]]
}

follows_documents() {
    local key='HKCU\Software\Microsoft\Windows\CurrentVersion\Explorer\User Shell Folders'
    mkdir OneDrive && run reg add "$key" /v Personal /t REG_EXPAND_SZ /d "$(windows_path "$PWD/OneDrive")" /f &&
        SCRAWL_HOME='' scrawl append "In $$ the cloud" 'in the cloud' && grep -rq 'in the cloud' OneDrive/Scrawl
}

# The git is Linux's. Wine finds the editor as Git for Windows would: by its name and .exe, on the PATH.
serves_git() {
    local commit
    git init -q repository
    WINEPATH=$(windows_path "$work/Scrawl/bin") GIT_EDITOR="$wine scrawl-wait" \
        git -C repository -c user.name=t -c user.email=t@example.org commit -q --allow-empty </dev/null 2>git.log &
    commit=$!
    has_title COMMIT_EDITMSG && type_text 'Fix the roof' && has_title '•' && press ctrl+s && press ctrl+w &&
        eventually is_gone "$commit" && prints 'Fix the roof' git -C repository log --format=%s
}

sees_a_new_folder() {
    mkdir -p "$notes/a/b" && echo 'from a subfolder' >"$notes/a/b/c.txt" && eventually prints 'from a subfolder' scrawl list
}

starts_at_login() {
    local query=(run reg query 'HKCU\Software\Microsoft\Windows\CurrentVersion\Run')
    scrawl --command 'toggle_start_at_login {"on": true}' && prints 'Scrawl.exe" --foreground --resident' "${query[@]}" &&
        scrawl --command toggle_start_at_login && ! prints Scrawl "${query[@]}"
}

# passes MODULE: the tests of a module, but for those that bench/windows-skips.txt names.
passes() {
    local classes=$work/$1-tests skips
    for_java_24 "$classes" "$ROOT/$1/target/test-classes"
    mapfile -t skips < <(sed -n 's/^\([A-Za-z][^ ]*\).*/--exclude-methodname=.*\\.\1/p' "$ROOT/bench/windows-skips.txt")
    # Windows cannot delete the loaded SQLite library, so the temporary folders go with the whole run's.
    mkdir -p "$work/temporary"
    {
        echo "-Djava.io.tmpdir=Z:$work/temporary"
        printf '%s\n' --enable-native-access=ALL-UNNAMED -XX:ActiveProcessorCount=2 -XX:-PrintWarnings -XX:+UseSerialGC \
            -Djunit.jupiter.tempdir.cleanup.mode.default=never -Djava.awt.headless=true "-Dscrawl.checkout=$ROOT" -cp
        echo "\"$classes;$work/classes;$(libraries "$1" | tr '\n' ';')$(echo "$tools"/junit/*.jar)\""
    } >"$work/options"
    (cd "$ROOT/$1" && run "$runtime/bin/java.exe" "@$work/options" org.junit.platform.console.ConsoleLauncher execute \
        --scan-classpath "$classes" --disable-banner --disable-ansi-colors --details=summary "${skips[@]}" </dev/null \
        >"$tools/$1.log" 2>&1) || { echo "See $tools/$1.log" && return 1; }
}

install_tools
# Wine empties the clipboard when its last program ends, and starts faster while one runs.
"$wine" notepad >/dev/null 2>&1 &
make_package
mkdir "$work/user"
cd "$work/user"
notes=$work/home/notes
SCRAWL_HOME=$(windows_path "$work/home")
export SCRAWL_HOME
. "$ROOT/bench/desktop-checks.sh"
for part; do
    case $part in
        command)
            row 'Arguments arrive whole, with wildcards, % and quotes' takes_arguments
            row 'So they do through scrawl.cmd' takes_them_from_cmd
            row 'A file name outside the code page is read' reads_a_foreign_name
            row 'A console gets characters, not bytes' writes_to_a_console
            row 'A closed pipe is no failure' ignores_a_closed_pipe
            row 'A note is replaced whole, never overwritten' replaces_whole
            row 'A hard link to it is kept' keeps_a_hard_link
            row 'A note that was shortened elsewhere stays so' leaves_a_shortened_note
            row 'A renamed note is followed' follows_a_rename
            row 'Notes go to a Documents folder that was moved' follows_documents
            ;;
        window) check_window ;;
        system)
            row 'git commits through scrawl-wait.exe' serves_git
            row 'The hand-over goes through a named pipe' grep -q pipe "$work/home/data/run/socket-path"
            row 'A note in a new subfolder is seen' sees_a_new_folder
            row 'Start at Login comes and goes in the registry' starts_at_login
            # That has also registered a hotkey. It is not pressed, since Wine 8's server ends when it is.
            row 'Scrawl quits' quit
            ;;
        tests) for module in ${MODULES:-model storage themes}; do row "The tests of $module pass" passes "$module"; done ;;
        *) fail "usage: bench/windows.sh [command] [window] [system] [tests]" ;;
    esac
done
((faults == 0))
