"""The benchmark's cantilever in DOLFINx: one process, with the mesh made in memory.

usage: dolfinx_cantilever.py hex8|tet10 SIZE mumps|amg
Prints the deflection of the tip. "amg" is conjugate gradients with GAMG and rigid motions, to 1e-8.
"""
import sys

import numpy as np
import ufl
from dolfinx import fem, mesh
from dolfinx.fem import petsc
from mpi4py import MPI
from petsc4py import PETSc

E, NU = 210e9, 0.3
order, cell = {"hex8": (1, mesh.CellType.hexahedron), "tet10": (2, mesh.CellType.tetrahedron)}[sys.argv[1]]
n = int(sys.argv[2]) // order
box = mesh.create_box(MPI.COMM_WORLD, [[0, 0, 0], [2, 1, 1]], [2 * n, n, n], cell)
space = fem.functionspace(box, ("Lagrange", order, (3,)))
u, v = ufl.TrialFunction(space), ufl.TestFunction(space)
stress = E / (1 + NU) * (ufl.sym(ufl.grad(u)) + NU / (1 - 2 * NU) * ufl.div(u) * ufl.Identity(3))
dx = ufl.dx(metadata={"quadrature_degree": 2})
a, load = fem.form(ufl.inner(stress, ufl.grad(v)) * dx), fem.form(-7850 * 9.81 * v[2] * dx)
clamp = fem.dirichletbc(np.zeros(3), fem.locate_dofs_geometrical(space, lambda x: np.isclose(x[0], 0)), space)
matrix = petsc.assemble_matrix(a, bcs=[clamp])
matrix.assemble()
matrix.setOption(PETSc.Mat.Option.SPD, True)
rhs = petsc.assemble_vector(load)
petsc.set_bc(rhs, [clamp])
xyz = space.tabulate_dof_coordinates()
solver = PETSc.KSP().create()
solver.setOperators(matrix)
solver.setErrorIfNotConverged(True)
if sys.argv[3] == "amg":
    matrix.setNearNullSpace(PETSc.NullSpace().createRigidBody(PETSc.Vec().createWithArray(xyz.ravel(), bsize=3)))
    solver.setType("cg")
    solver.setTolerances(rtol=1e-8)
    solver.getPC().setType("gamg")
else:
    solver.setType("preonly")
    solver.getPC().setType("cholesky")
    solver.getPC().setFactorSolverType("mumps")
solution = rhs.duplicate()
solver.solve(rhs, solution)
tip = np.linalg.norm(xyz - (2, 0.5, 0.5), axis=1).argmin()
print(solution.array[3 * tip + 2])
