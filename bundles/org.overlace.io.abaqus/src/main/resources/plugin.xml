<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.overlace.core.meshFormats">
    <format
        word="abaqus"
        description="The mesh, sets and surfaces of an Abaqus or CalculiX input file."
        class="org.overlace.io.abaqus.internal.AbaqusFormat"/>
  </extension>
</plugin>
