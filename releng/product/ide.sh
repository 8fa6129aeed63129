#!/bin/sh
# Starts the built workbench: ide.sh [MODEL.ovl ...] [--plugin JAR ...] [-data WORKSPACE] [options of Eclipse]
set -u
here=$(CDPATH='' cd -P -- "$(dirname "$0")" && pwd) || exit 3
product=$here/target/overlace
java=${JAVA_HOME:+$JAVA_HOME/bin/}java

fail() {
  printf 'overlace: %s\n' "$1" >&2
  exit 3
}

[ -f "$product/launcher.jar" ] || fail "The workbench is not built. Start it with ./overlace ide."
[ -n "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ] ||
  fail "The workbench needs a display, and DISPLAY is not set. Use a desktop or ssh -X, or solve without a window: overlace solve MODEL."
if libraries=$(PATH=$PATH:/sbin:/usr/sbin ldconfig -p 2>/dev/null) && [ -z "${LD_LIBRARY_PATH:-}" ]; then
  case $libraries in
    *libgtk-3.so.0*) ;;
    *) fail "The workbench needs GTK 3. On Debian or Ubuntu: sudo apt-get install libgtk-3-0" ;;
  esac
fi

set -f
# shellcheck disable=SC2086 # the options are a list of words
exec "$java" "@$product/java.options" ${OVERLACE_JAVA_OPTIONS:-} \
  -Doverlace.dropins="${OVERLACE_DROPINS:-$here/../../dropins}" -jar "$product/launcher.jar" "$@"
