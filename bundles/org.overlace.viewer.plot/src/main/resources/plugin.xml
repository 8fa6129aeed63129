<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.overlace.ui.viewers">
    <viewer name="Plot" order="20" readsSaved="true"
        class="org.overlace.viewer.plot.internal.PlotViewer"/>
  </extension>
</plugin>
