<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.overlace.core.couplings">
    <coupling
        word="uniform_strain"
        description="Ties nodes to faces and corrects the tied cells, so that it is exact even across curved gaps."
        class="org.overlace.coupling.uniformstrain.internal.UniformStrain"/>
  </extension>
  <extension point="org.overlace.core.spaces">
    <space
        word="uniform_strain"
        description="The mesh's own elements with their mean strain only, and hourglass control."
        class="org.overlace.coupling.uniformstrain.internal.UniformStrainCells"/>
  </extension>
</plugin>
