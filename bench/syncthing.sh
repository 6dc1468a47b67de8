#!/usr/bin/env bash
# Two Scrawl homes share one notes tree through two real Syncthings that talk over loopback only.
# Prints a Markdown table; exits 1 if a check fails.
set -euo pipefail
cd "$(dirname "$0")/.."
. bench/env.sh
need_packages syncthing
command -v syncthing > /dev/null || fail "Syncthing is missing; install it with your package manager"

work=$(mktemp -d)
declare -A device port pid
finish() {
    for side in "${!pid[@]}"; do stop "$side"; done
    rm -rf "$work"
}
trap finish EXIT

# Syncthing reads this before its first start, so it never looks for peers, relays or upgrades.
configure() {
    local side=$1 other=$2
    local version
    version=$(sed -n 's/^<configuration version="\([0-9]*\)".*/\1/p' "$work/$side/syncthing/config.xml")
    mkdir -p "$work/$side/notes/.stfolder"
    printf '.scrawl-*.tmp\n' > "$work/$side/notes/.stignore"
    cat > "$work/$side/syncthing/config.xml" << XML
<configuration version="$version">
  <folder id="notes" path="$work/$side/notes" type="sendreceive" rescanIntervalS="2" fsWatcherEnabled="false">
    <device id="${device[a]}"/><device id="${device[b]}"/>
    <maxConflicts>10</maxConflicts>
    <minDiskFree unit="%">0</minDiskFree>
  </folder>
  <device id="${device[$side]}" name="$side"><address>tcp://127.0.0.1:${port[$side]}</address></device>
  <device id="${device[$other]}" name="$other"><address>tcp://127.0.0.1:${port[$other]}</address></device>
  <gui enabled="false"><address>127.0.0.1:0</address></gui>
  <options>
    <listenAddress>tcp://127.0.0.1:${port[$side]}</listenAddress>
    <globalAnnounceEnabled>false</globalAnnounceEnabled>
    <localAnnounceEnabled>false</localAnnounceEnabled>
    <relaysEnabled>false</relaysEnabled>
    <natEnabled>false</natEnabled>
    <stunKeepaliveStartS>0</stunKeepaliveStartS>
    <urAccepted>-1</urAccepted>
    <crashReportingEnabled>false</crashReportingEnabled>
    <autoUpgradeIntervalH>0</autoUpgradeIntervalH>
    <startBrowser>false</startBrowser>
    <reconnectionIntervalS>5</reconnectionIntervalS>
    <minHomeDiskFree unit="%">0</minHomeDiskFree>
  </options>
</configuration>
XML
}

# A port that the kernel's table shows as unused; no connection is made to find out.
free_port() {
    local candidate
    while candidate=$((20000 + RANDOM % 10000)); grep -qs ":$(printf %04X "$candidate") " /proc/net/tcp /proc/net/tcp6; do :; done
    echo "$candidate"
}

start() {
    syncthing serve --home="$work/$1/syncthing" --no-browser --no-restart --no-upgrade --no-default-folder \
        >> "$work/$1/syncthing.log" 2>&1 &
    pid[$1]=$!
}

stop() {
    kill "${pid[$1]}" 2> /dev/null || true
    wait "${pid[$1]}" 2> /dev/null || true
    unset "pid[$1]"
}

scrawl() { SCRAWL_HOME="$work/$1" "$SCRAWL" "${@:2}"; }
prints() { [[ $("${@:2}" 2> /dev/null) == *"$1"* ]]; }
in_tree() { grep -rqF --exclude='.*' "$2" "$work/$1/notes"; }
arrives() { in_tree "$1" "$2" && prints "$2" scrawl "$1" search "$2" --json; }
has_both() { arrives "$1" "written on a" && arrives "$1" "written on b"; }
shows_conflict() { prints '"conflict_copy":true' scrawl "$1" list --json; }
keeps_first_draft() { prints "first draft" scrawl "$1" show "$plan" --revision 1; }
is_gone() { ! in_tree "$1" "$2" && ! prints "$2" scrawl "$1" list --json; }

check() {
    local what=$1 began=$SECONDS
    until "${@:2}"; do
        if ((SECONDS - began > 90)); then
            echo "| $what | FAILED | |"
            tail -n 15 "$work"/?/syncthing.log >&2
            exit 1
        fi
        sleep 0.5
    done
    echo "| $what | passed | $((SECONDS - began)) s |"
}

for side in a b; do
    syncthing generate --home="$work/$side/syncthing" --no-default-folder --skip-port-probing >> "$work/$side.log" 2>&1 ||
        { cat "$work/$side.log" >&2; exit 2; }
    device[$side]=$(syncthing serve --home="$work/$side/syncthing" --device-id)
    until port[$side]=$(free_port) && [[ ${port[a]} != "${port[b]:-}" ]]; do :; done
done
configure a b
configure b a
start a
start b

echo "| $(syncthing --version | cut -d' ' -f1,2), two homes on loopback | result | waited |"
echo "|---|---|---|"

plan=$(basename "$(echo "first draft" | scrawl a new -)" | sed 's/.*-\([0-9a-f]\{8\}\)\..*/\1/')
check "A note made on a is found on b" arrives b "first draft"
spare=$(echo "Grüße from the laptop" | scrawl b new -)
check "A note made on b is found on a" arrives a "from the laptop"

echo "second draft" | scrawl b write "$plan" - > /dev/null
check "An edit on b is found on a" arrives a "second draft"
check "The text before it is in the history of a" keeps_first_draft a

stop b
echo "written on a" | scrawl a write "$plan" - > /dev/null
echo "written on b" | scrawl b write "$plan" - > /dev/null
start b
for side in a b; do
    check "After editing apart, both texts are found on $side" has_both $side
    check "The conflict copy is listed as one on $side" shows_conflict $side
done

scrawl b forget "$spare" --yes >&2
check "A note forgotten on b leaves the tree and list of a" is_gone a "from the laptop"
for side in a b; do
    check "The doctor finds nothing wrong on $side" eval "scrawl $side doctor > /dev/null 2>&1"
done
