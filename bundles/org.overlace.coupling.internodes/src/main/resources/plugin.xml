<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.overlace.core.couplings">
    <coupling
        word="internodes"
        description="Ties two faces by interpolating values one way and tractions the other."
        class="org.overlace.coupling.internodes.internal.Internodes"/>
  </extension>
</plugin>
