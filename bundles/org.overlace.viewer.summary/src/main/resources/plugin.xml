<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.overlace.ui.viewers">
    <viewer name="Summary" order="30" readsSaved="true" findings="true"
        class="org.overlace.viewer.summary.internal.SummaryViewer"/>
  </extension>
</plugin>
