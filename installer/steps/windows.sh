# shellcheck shell=bash

package() {
    lay_out "$jars" "$runtime" "$work" "$installer/icon/scrawl.ico"
    local image=$work/Scrawl name
    name=$out/scrawl-$version-windows-$(uname -m)
    mkdir -p "$image/bin"
    cp "$installer"/launchers/*.cmd "$image/bin"
    train "$image/app" "$image/runtime/bin/java"
    add_schemas "$image/schemas"
    collect_licenses "$jars" "$image/licenses"

    step "Packing the archive and the .msi"
    "$jdk/bin/jar" --create --no-manifest --file "$name.zip" -C "$work" Scrawl
    "$jdk/bin/jpackage" --type msi --app-image "$image" --name Scrawl --app-version "$native_version" --vendor Scrawl \
        --win-per-user-install --win-menu --win-upgrade-uuid 6f1d3b0e-52c7-4a59-9e0b-7c41d2a8f365 --dest "$work/msi"
    mv "$work"/msi/*.msi "$name.msi"
}
