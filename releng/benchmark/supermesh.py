"""Times `overlace intersect` on two unrelated meshes of the unit cube, and prints a Markdown table.

Usage: python3 supermesh.py [FOLDER], where FOLDER keeps the meshes.
"""
import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np

import meshes

OVERLACE = Path(__file__).resolve().parents[2] / "overlace"
RUNS = 5
CUBES = {30: (0.03, 0.02, 0.01), 23: (-0.01, 0.03, -0.02)}


def write_cube(folder, cubes, amplitude):
    """Six tetrahedra to a cube, with the nodes moved by amplitude * sin(pi x) sin(pi y) sin(pi z)."""
    xyz, cells = meshes.block("tet4", (cubes,) * 3, (1, 1, 1))
    bulge = np.prod(np.sin(np.pi * xyz), axis=1)
    path = Path(folder, f"cube-{cubes}.msh")
    meshes.write_msh(path, "tet4", xyz + np.outer(bulge, amplitude), cells)
    return path


def quickest(files, threads, prefix):
    command = [*prefix, OVERLACE, "intersect", *files, "--json", "--threads", str(threads)]
    runs = [json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout) for _ in range(RUNS)]
    return min(runs, key=lambda run: run["seconds"])


def print_table(folder):
    files = [write_cube(folder, cubes, amplitude) for cubes, amplitude in CUBES.items()]
    one_core = ["taskset", "-c", str(min(os.sched_getaffinity(0)))]
    cases = [("One thread", 1, []), ("One thread, and the JVM held to one core", 1, one_core), ("Two threads", 2, [])]
    print()
    print("| Supermesh | Pairs | Error of the volume | Seconds | Million pairs a second |")
    print("| --- | --- | --- | --- | --- |")
    for name, threads, prefix in cases:
        run = quickest(files, threads, prefix)
        error = abs(run["measure"] - 1)
        rate = run["pairs"] / run["seconds"] / 1e6
        print(f"| {name} | {run['pairs']:,} | {error:.0e} | {run['seconds']:.2f} | {rate:.2f} |")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        print_table(sys.argv[1] if len(sys.argv) > 1 else scratch)
