<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.overlace.feature" label="Overlace" version="0.1.0">
  <description>Finite elements on meshes that overlap: the model editor, the solver and the result viewers.</description>
  <plugin id="org.overlace.core" version="0.0.0"/>
  <plugin id="org.overlace.coupling.arlequin" version="0.0.0"/>
  <plugin id="org.overlace.coupling.mortar" version="0.0.0"/>
  <plugin id="org.overlace.coupling.nitsche" version="0.0.0"/>
  <plugin id="org.overlace.coupling.stabilized" version="0.0.0"/>
  <plugin id="org.overlace.coupling.uniformstrain" version="0.0.0"/>
  <plugin id="org.overlace.coupling.waca" version="0.0.0"/>
  <plugin id="org.overlace.coupling.internodes" version="0.0.0"/>
  <plugin id="org.overlace.coupling.rbf" version="0.0.0"/>
  <plugin id="org.overlace.coupling.nodetosurface" version="0.0.0"/>
  <plugin id="org.overlace.fem" version="0.0.0"/>
  <plugin id="org.overlace.geometry" version="0.0.0"/>
  <plugin id="org.overlace.io.abaqus" version="0.0.0"/>
  <plugin id="org.overlace.io.gmsh" version="0.0.0"/>
  <plugin id="org.overlace.io.vtk" version="0.0.0"/>
  <plugin id="org.overlace.language" version="0.0.0"/>
  <plugin id="org.overlace.language.ide" version="0.0.0"/>
  <plugin id="org.overlace.linalg" version="0.0.0"/>
  <plugin id="org.overlace.mesh" version="0.0.0"/>
  <plugin id="org.overlace.model" version="0.0.0"/>
  <plugin id="org.overlace.physics.elasticity" version="0.0.0"/>
  <plugin id="org.overlace.physics.heat" version="0.0.0"/>
  <plugin id="org.overlace.runtime" version="0.0.0"/>
  <plugin id="org.overlace.solver.amg" version="0.0.0"/>
  <plugin id="org.overlace.solver.direct" version="0.0.0"/>
  <plugin id="org.overlace.space.lagrange" version="0.0.0"/>
  <plugin id="org.overlace.study.statics" version="0.0.0"/>
  <plugin id="org.overlace.ui" version="0.0.0"/>
  <plugin id="org.overlace.ui.editor" version="0.0.0"/>
  <plugin id="org.overlace.viewer.field" version="0.0.0"/>
</feature>
