<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.overlace.core.resultFormats">
    <format
        word="vtk"
        description="A VTK file for each part, and a multiblock file that ParaView opens as the whole."
        class="org.overlace.io.vtk.internal.VtkFormat"/>
  </extension>
</plugin>
