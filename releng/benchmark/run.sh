#!/bin/sh
# Times Overlace beside CalculiX, whole process, on two threads, and prints a Markdown table.
# It needs Debian's calculix-ccx, python3-numpy and time, and takes about six minutes.
set -eu
here=$(CDPATH='' cd -P -- "$(dirname "$0")" && pwd)
overlace=$here/../../overlace
for program in ccx /usr/bin/time /usr/bin/python3; do
  if ! command -v "$program" >/dev/null; then
    echo "$program is missing: apt-get install calculix-ccx python3-numpy time" >&2
    exit 2
  fi
done
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
cd "$folder"
"$overlace" --version >/dev/null

# Runs a command twice, and prints the better wall time in seconds with its peak memory in MiB.
best() {
  for _ in 1 2; do
    /usr/bin/time -o timing -f '%e %M' "$@" >output 2>errors || { cat errors >&2; exit 1; }
    cat timing
  done | sort -n | awk 'NR == 1 { printf "%.1f | %.0f", $1, $2 / 1024 }'
}

echo '| Model | Program | Seconds | MiB | Result |'
echo '| --- | --- | --- | --- | --- |'
for element in hex8 tet10; do
  /usr/bin/python3 "$here/cantilever.py" "$element" 26 beam >/dev/null
  cp "$here/cantilever.ovl" .
  cost=$(OMP_NUM_THREADS=2 best ccx beam)
  echo "| Cantilever, $element | CalculiX | $cost | $(awk 'NF == 4 { print $4 }' beam.dat) |"
  cost=$(best "$overlace" solve cantilever.ovl --threads 2)
  echo "| Cantilever, $element | Overlace | $cost | $(awk '$1 == "tip" { print $2 }' output) |"
done
for model in "$here/whole.ovl" "$here/tied.ovl" "$here"/../../examples/*.ovl; do
  cost=$(best "$overlace" solve "$model" --threads 2 --out results)
  echo "| ${model##*/} | Overlace | $cost | $(awk '$1 == "Solved" { print $2, $3 }' output) |"
done

echo
java -cp "$here/../cli/target/lib/*" "$here/TieGrowth.java" "$here/sheets.ovl"
