<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.overlace.core.couplings">
    <coupling
        word="rbf"
        description="Ties two faces by interpolating with radial basis functions."
        class="org.overlace.coupling.rbf.internal.Rbf"/>
  </extension>
</plugin>
