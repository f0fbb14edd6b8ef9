#!/usr/bin/env bash
# tools/circles.sh accepts a chain of calls, and names the calls that close a circle.
set -euo pipefail
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
mkdir -p lib/.libs
read -ra compiler <<<"${CC:-cc}"

# calls FILE OTHER OBJECT
calls() {
    echo "int $2(void); int $1(void) { return $2() + 1; }" >"lib/$1.c"
    "${compiler[@]}" -c "lib/$1.c" -o "lib/$3.o"
}

calls top first top
calls first second .libs/target_la-first
calls second third .libs/second
calls third rand third
"${srcdir:?}/tools/circles.sh" . lib

calls third first third
if "$srcdir/tools/circles.sh" . lib 2>report; then
    echo "FAIL: the circle was accepted" >&2
    exit 1
fi
diff - report <<END
These files call each other in a circle:
  lib/first.c uses second of lib/second.c
  lib/second.c uses third of lib/third.c
  lib/third.c uses first of lib/first.c
END
