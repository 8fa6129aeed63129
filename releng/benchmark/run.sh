#!/bin/sh
# Times Overlace beside its peers, and prints Markdown tables. See "run.sh --help".
set -eu
here=$(CDPATH='' cd -P -- "$(dirname "$0")" && pwd)
if ! [ -x /usr/bin/time ] || ! /usr/bin/python3 -c 'import numpy' 2>/dev/null; then
  echo "The benchmark needs: apt-get install python3-numpy time calculix-ccx" >&2
  exit 2
fi
exec /usr/bin/python3 -B "$here/benchmark.py" "$@"
