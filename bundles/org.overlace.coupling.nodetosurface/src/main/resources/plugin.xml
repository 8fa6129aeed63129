<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.overlace.core.couplings">
    <coupling
        word="node_to_surface"
        description="Ties each node of one face to the nearest point of the other, as most programs do."
        class="org.overlace.coupling.nodetosurface.internal.NodeToSurface"/>
  </extension>
</plugin>
