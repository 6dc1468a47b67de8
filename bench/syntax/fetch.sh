# Sourced by the syntax benchmarks. `fetch SET` unpacks that set of packages.txt, without installing or running
# anything in them, and sorts their files by language into $SAMPLES/SET. Needs Debian's apt-get, npm and Maven.
WORK=$PWD/target/bench/syntax
SAMPLES=$WORK/samples

unpack() {
  case $1 in
    deb) apt-get -qq download "$2" 2>/dev/null && dpkg-deb -x ./*.deb . ;;
    npm) tar -xzf "$(npm pack --silent "$2")" ;;
    maven) mvn -B -q dependency:copy -Dartifact="$2:jar:sources" -DoutputDirectory=. && unzip -qo ./*.jar ;;
  esac
}

fetch() {
  [ -d "$SAMPLES/$1" ] && return
  grep "^$1 " bench/syntax/packages.txt | while read -r set registry package; do
    folder=$WORK/packages/$set/$(echo "$package" | tr '/:' '__')
    [ -d "$folder" ] && continue
    echo "Fetching $package" >&2
    rm -rf "$WORK/partial" && mkdir -p "$WORK/partial" "$WORK/packages/$set"
    if (cd "$WORK/partial" && unpack "$registry" "$package" >&2 </dev/null); then
      mv "$WORK/partial" "$folder"
    else
      echo "Cannot fetch $package; the figures are without it" >&2
    fi
  done
  node bench/syntax/sort-samples.mjs "$WORK/packages/$1" "$SAMPLES/$1" "$1"
}
