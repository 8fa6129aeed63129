<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.overlace.core.linearSolvers">
    <solver
        word="auto"
        description="Whichever of direct and amg is estimated to be quicker and to fit in memory."
        class="org.overlace.solver.amg.internal.Auto"/>
    <solver
        word="amg"
        description="Iteration with algebraic multigrid on all cores, for large solids."
        class="org.overlace.solver.amg.internal.Amg"/>
  </extension>
</plugin>
