#!/bin/sh
# Runs the workbench tests in the built product, under Xvfb. Each test leaves a screenshot in
# target/run. The argument "screenshots" makes the pictures in docs/images instead, "benchmark"
# times the field viewer, and names such as SolveTest,PlotTest run only those classes. "plugins"
# is for releng/kit. Further arguments go to the workbench.
set -eu
here=$(CDPATH='' cd -P -- "$(dirname "$0")" && pwd)
root=$here/../..
suite=${1:-tests}
[ $# -eq 0 ] || shift
run=$here/target/run
[ "$suite" != plugins ] || run=$run-plugins
screen=1280x800
case $suite in screenshots | benchmark) screen=1440x900 ;; esac
command -v xvfb-run >/dev/null || {
  echo "The workbench tests need Xvfb. ./overlace test installs it." >&2
  exit 3
}
rm -rf "$run"
mkdir -p "$run"
cd "$run"
export GDK_BACKEND=x11 GDK_SCALE=1 GTK_THEME=Adwaita NO_AT_BRIDGE=1 LC_ALL=C.UTF-8
export OVERLACE_DROPINS="${OVERLACE_TEST_DROPINS:-$here/target/dropins}"
# Without a token, the tests may add extensions while the workbench runs.
export OVERLACE_JAVA_OPTIONS="-Declipse.registry.nulltoken=true -Doverlace.suite=$suite"
export OVERLACE_CHECKOUT="$root"
exec xvfb-run -a -s "-screen 0 ${screen}x24" timeout 900 \
  sh "$root/releng/product/ide.sh" -data workspace -consoleLog "$@"
