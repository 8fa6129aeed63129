<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.overlace.core.meshFormats">
    <format
        word="gmsh"
        description="Gmsh meshes of versions 2.2, 4.0 and 4.1, ASCII or binary, with their physical groups."
        class="org.overlace.io.gmsh.internal.GmshFormat"/>
  </extension>
</plugin>
