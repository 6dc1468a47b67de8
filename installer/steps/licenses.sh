# shellcheck shell=bash

# collect_licenses JARS OUT: an index, the standard texts, and every notice that a jar carries itself.
collect_licenses() {
    local jars=$1 out=$2 jar name row notices
    mkdir -p "$out"
    cp "$installer"/licenses/texts/* "$out"
    cp "$checkout/LICENSE" "$out/Scrawl.txt"
    {
        echo "Scrawl's own licence is Scrawl.txt. Those of the Java runtime are in its folder 'legal'."
        echo "The texts of the licences below lie beside this file, as do the notices that the libraries carry."
        for jar in "$jars"/*.jar; do
            name=$(basename "$jar" .jar)
            row=$(awk -F ' [|] ' -v name="$name" '!/^#/ && index(name, $1) == 1 {
                printf "\n%s\n  Licence: %s\n  Copyright (c) %s\n  Source: %s\n", name, $2, $3, $4; exit
            }' "$installer/licenses/libraries.txt")
            [[ $row || $name == scrawl-* ]] || fail "add the licence of $name to installer/licenses/libraries.txt"
            [[ -z $row ]] || echo "$row"
            notices=$("$jdk/bin/jar" tf "$jar" | tr -d '\r' | grep -iE 'licen[sc]e|notice|/OFL' | grep -vE '(/|\.class)$') || continue
            mkdir -p "$out/$name"
            (cd "$out/$name" && xargs "$jdk/bin/jar" xf "$jar" <<<"$notices")
        done
    } >"$out/THIRD-PARTY.txt"
}
