"""The benchmark's cantilever as a Gmsh mesh and as a CalculiX deck.

It is 2 x 1 x 1 m of steel, clamped at x = 0, under its own weight. The size is the even number of
node intervals across the section, so that hex8 and tet10 have the same nodes.
"""
import itertools

import numpy as np

HEX = np.array([(0, 0, 0), (1, 0, 0), (1, 1, 0), (0, 1, 0), (0, 0, 1), (1, 0, 1), (1, 1, 1), (0, 1, 1)])
HEX_EDGES = [(0, 1), (1, 2), (2, 3), (3, 0), (4, 5), (5, 6), (6, 7), (7, 4), (0, 4), (1, 5), (2, 6), (3, 7)]
TET_EDGES = [(0, 1), (1, 2), (2, 0), (0, 3), (1, 3), (2, 3)]
ORDER = {"hex8": 1, "hex20": 2, "tet4": 1, "tet10": 2}
CCX_TYPE = {"hex8": "C3D8", "hex20": "C3D20", "tet4": "C3D4", "tet10": "C3D10"}
GMSH_TYPE = {  # Gmsh type number, and Gmsh's node order in terms of CalculiX's
    "hex8": (5, range(8)),
    "tet4": (4, range(4)),
    "tet10": (11, [0, 1, 2, 3, 4, 5, 6, 7, 9, 8]),
    "hex20": (17, [0, 1, 2, 3, 4, 5, 6, 7, 8, 11, 16, 9, 17, 10, 18, 19, 12, 15, 13, 14]),
}


def cell_pattern(element):
    """Integer node offsets of the elements that fill one cell (six Kuhn tetrahedra or one brick)."""
    if element.startswith("hex"):
        shapes, edges = [HEX], HEX_EDGES
    else:
        shapes, edges = [], TET_EDGES
        for axes in itertools.permutations(range(3)):
            v = np.vstack([np.zeros(3, int), np.cumsum(np.eye(3, dtype=int)[list(axes)], axis=0)])
            shapes.append(v if np.linalg.det(v[1:]) > 0 else v[[0, 2, 1, 3]])
    if ORDER[element] == 2:
        shapes = [np.vstack([2 * v] + [v[a] + v[b] for a, b in edges]) for v in shapes]
    return np.array(shapes)


def block(element, cells, size, origin=(0, 0, 0)):
    """Returns coordinates and zero-based connectivity in CalculiX node order."""
    p = ORDER[element]
    dims = np.array(cells) * p + 1
    pattern = cell_pattern(element)
    ijk = np.array(list(np.ndindex(*cells)))[:, None, None, :] * p + pattern
    ids = np.ravel_multi_index(ijk.reshape(-1, 3).T, dims)
    used, conn = np.unique(ids, return_inverse=True)
    xyz = np.array(np.unravel_index(used, dims)).T / (dims - 1) * size + origin
    return xyz, conn.reshape(-1, pattern.shape[1])


def nodes_on(xyz, axis, value):
    return np.flatnonzero(np.abs(xyz[:, axis] - value) < 1e-9)


def inp_mesh(element, xyz, conn):
    lines = ["*NODE,NSET=NALL"] + ["%d,%.13g,%.13g,%.13g" % (i + 1, *x) for i, x in enumerate(xyz)]
    lines.append(f"*ELEMENT,TYPE={CCX_TYPE[element]},ELSET=EALL")
    for e, nodes in enumerate((conn + 1).tolist()):
        row = [str(v) for v in [e + 1] + nodes]
        lines.append(",\n".join(",".join(row[i:i + 16]) for i in range(0, len(row), 16)))
    return lines


def inp_nset(name, nodes):
    return [f"*NSET,NSET={name}"] + [f"{n + 1}," for n in nodes]


STEEL = ["*MATERIAL,NAME=STEEL", "*ELASTIC", "210e9,0.3", "*DENSITY", "7850.",
         "*SOLID SECTION,ELSET=EALL,MATERIAL=STEEL"]


def write_msh(path, element, xyz, conn):
    kind, order = GMSH_TYPE[element]
    lines = ["$MeshFormat", "2.2 0 8", "$EndMeshFormat", "$Nodes", str(len(xyz))]
    lines += ["%d %.17g %.17g %.17g" % (i + 1, *x) for i, x in enumerate(xyz)]
    lines += ["$EndNodes", "$Elements", str(len(conn))]
    lines += [f"{e + 1} {kind} 2 1 1 " + " ".join(map(str, n))
              for e, n in enumerate((conn[:, list(order)] + 1).tolist())]
    write_lines(path, lines + ["$EndElements"])


def write_lines(path, lines):
    with open(path, "w") as out:
        out.write("\n".join(lines) + "\n")


def cantilever(element, size):
    cells = size // ORDER[element]
    return block(element, (2 * cells, cells, cells), (2, 1, 1))


def write_inp(path, element, xyz, conn, solver):
    tip = np.linalg.norm(xyz - (2, 0.5, 0.5), axis=1).argmin()
    sets = inp_nset("FIX", nodes_on(xyz, 0, 0)) + inp_nset("TIP", [tip])
    step = ["*BOUNDARY", "FIX,1,3", "*STEP", f"*STATIC,SOLVER={solver}" if solver else "*STATIC",
            "*DLOAD", "EALL,GRAV,9.81,0.,0.,-1.", "*NODE PRINT,NSET=TIP", "U",
            "*NODE FILE", "U", "*EL FILE", "S", "*END STEP"]
    write_lines(path, inp_mesh(element, xyz, conn) + sets + STEEL + step)
