<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.overlace.core.couplings">
    <coupling
        word="arlequin"
        description="Lays a patch on a base, and blends the two over a glue zone."
        class="org.overlace.coupling.arlequin.internal.Arlequin"/>
  </extension>
</plugin>
