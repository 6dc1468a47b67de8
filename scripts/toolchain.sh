# Finds a JDK and installs system packages. Sourced by the other scripts.

fail() {
    echo "scrawl: $*" >&2
    exit 2
}

is_jdk_25() {
    [ -x "$1/bin/javac" ] && grep -Eqs '^JAVA_VERSION="25[".]' "$1/release"
}

# Sets JAVA_HOME to a JDK 25, installing one if the system has it and allows that.
find_jdk() {
    local candidate on_path=
    if command -v javac >/dev/null; then
        on_path=$(dirname "$(dirname "$(readlink -f "$(command -v javac)")")")
    fi
    for candidate in "${JAVA_HOME:-}" "$on_path" /usr/lib/jvm/* /opt/java/* /opt/*jdk* \
        "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/* \
        /Library/Java/JavaVirtualMachines/*/Contents/Home /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home; do
        if is_jdk_25 "$candidate"; then
            export JAVA_HOME=$candidate
            return
        fi
    done
    if [ "${1:-}" != again ] && apt-cache show openjdk-25-jdk >/dev/null 2>&1; then
        need_packages openjdk-25-jdk
        find_jdk again
    else
        fail "there is no JDK 25. Install one (https://adoptium.net, or: sdk install java 25-tem) and set JAVA_HOME to it"
    fi
}

# Installs the Debian packages that are missing. Without the right to, it prints the line to run and stops.
need_packages() {
    command -v dpkg-query >/dev/null || return 0
    local package missing=() sudo=()
    for package in "$@"; do
        # Newer releases have some libraries under a name ending in t64.
        [[ $'\n'$(dpkg-query -W -f '${db:Status-Status}\n' "$package" "${package}t64" 2>/dev/null || true) == *$'\n'installed* ]] ||
            missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    if [ "$(id -u)" != 0 ]; then
        sudo -n true 2>/dev/null || fail "system packages are missing. Run: sudo apt-get install -y ${missing[*]}"
        sudo=(sudo -n)
    fi
    echo "Installing ${missing[*]}" >&2
    "${sudo[@]}" apt-get update -qq >&2 || true
    # A fresh machine is often still installing its own updates.
    "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
        -o DPkg::Lock::Timeout=300 "${missing[@]}" >/dev/null ||
        fail "the packages could not be installed. Run: sudo apt-get install -y ${missing[*]}"
}

need_maven() {
    command -v mvn >/dev/null || need_packages maven
    command -v mvn >/dev/null || fail "Maven is missing. Install it (https://maven.apache.org, or: brew install maven)"
}

# What JavaFX needs to open a window, and Java2D to draw a picture.
need_window_packages() {
    need_packages libgtk-3-0 libxtst6 libgl1 fontconfig fonts-dejavu-core
}
