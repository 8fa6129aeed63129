<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.overlace.core.couplings">
    <coupling
        word="stabilized"
        description="Ties two faces by stabilised multipliers on a mesh of their own."
        class="org.overlace.coupling.stabilized.internal.Stabilized"/>
  </extension>
</plugin>
