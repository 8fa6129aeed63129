<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.overlace.core.couplings">
    <coupling
        word="waca"
        description="Ties two faces by interpolating weighted averages of their nodal values."
        class="org.overlace.coupling.waca.internal.Waca"/>
  </extension>
</plugin>
