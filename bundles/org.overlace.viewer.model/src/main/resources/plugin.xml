<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.overlace.viewer.model" name="Model" category="org.overlace.ui.views"
        icon="icons/model.svg" class="org.overlace.viewer.model.internal.ModelView"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.overlace.ui.menu?before=options">
      <command commandId="org.eclipse.ui.views.showView" label="Show Model" mnemonic="M" icon="icons/model.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.overlace.viewer.model"/>
      </command>
    </menuContribution>
  </extension>
</plugin>
