<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.overlace.ui.launch.model" name="Overlace Model" modes="run"
        delegate="org.overlace.ui.launch.internal.ModelLauncher"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.overlace.ui.launch.image" configTypeID="org.overlace.ui.launch.model"
        icon="platform:/plugin/org.overlace.ui/icons/overlace.svg"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="org.overlace.ui.launch.tabs" type="org.overlace.ui.launch.model"
        description="Solve a model, with other values for its params"
        class="org.overlace.ui.launch.internal.ModelTabs"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="org.overlace.ui.launch.shortcut" label="Overlace Model" modes="run"
        icon="platform:/plugin/org.overlace.ui/icons/overlace.svg"
        class="org.overlace.ui.launch.internal.RunAsModel">
      <configurationType id="org.overlace.ui.launch.model"/>
      <contextualLaunch>
        <enablement>
          <with variable="selection">
            <count value="1"/>
            <iterate><reference definitionId="org.overlace.ui.isModel"/></iterate>
          </with>
        </enablement>
      </contextualLaunch>
    </shortcut>
  </extension>
  <!-- Run As appears for whatever is said to adapt to this type. The factory is never called. -->
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.core.resources.IResource" class="">
      <adapter type="org.eclipse.debug.ui.actions.ILaunchable"/>
    </factory>
  </extension>
</plugin>
