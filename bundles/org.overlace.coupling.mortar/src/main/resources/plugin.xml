<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.overlace.core.couplings">
    <coupling
        word="mortar"
        description="Ties two faces in the mean, by multipliers that are condensed out."
        class="org.overlace.coupling.mortar.internal.Mortar"/>
  </extension>
</plugin>
