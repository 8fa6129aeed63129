<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.overlace.core.linearSolvers">
    <solver
        word="direct"
        description="A multifrontal factorisation on all cores."
        class="org.overlace.solver.direct.internal.Direct"/>
  </extension>
</plugin>
