<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="viewers" name="Result viewers" schema="schema/viewers.exsd"/>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Overlace" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="Overlace"/>
      <property name="aboutText" value="Overlace&#10;&#10;Finite elements on meshes that overlap."/>
      <property name="aboutImage" value="icons/window-128.png"/>
      <property name="windowImages" value="icons/window-32.png,icons/window-128.png"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.overlace.ui.internal.workspace.Startup"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.overlace.ui.perspective" name="Overlace" icon="icons/overlace.svg"
        class="org.overlace.ui.internal.workspace.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.overlace.ui.views" name="Overlace"/>
    <view id="org.overlace.ui.results" name="Results" category="org.overlace.ui.views"
        icon="icons/results.svg" class="org.overlace.ui.internal.results.ResultsView"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.overlace.ui.savedResults" name="Overlace Results" extensions="ovr" default="true"
        icon="icons/results.svg" launcher="org.overlace.ui.internal.results.SavedOpener"/>
  </extension>
  <extension point="org.eclipse.ui.decorators">
    <decorator id="org.overlace.ui.stale" label="Stale Overlace Results" lightweight="true" state="true"
        class="org.overlace.ui.internal.results.StaleDecorator">
      <description>Marks saved results whose model or meshes have changed.</description>
      <enablement>
        <and>
          <objectClass name="org.eclipse.core.resources.IFile"/>
          <objectState name="extension" value="ovr"/>
        </and>
      </enablement>
    </decorator>
  </extension>
  <extension point="org.eclipse.core.runtime.preferences">
    <initializer class="org.overlace.ui.internal.solve.Preferences"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.overlace.ui.preferences" name="Overlace" class="org.overlace.ui.internal.solve.SolvingPage"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.overlace.ui.commands" name="Overlace"/>
    <command id="org.overlace.ui.solve" name="Solve" categoryId="org.overlace.ui.commands"
        description="Solve the model and show its results"
        defaultHandler="org.overlace.ui.internal.solve.ModelHandler"/>
    <command id="org.overlace.ui.checkJoints" name="Check Joints" categoryId="org.overlace.ui.commands"
        description="Check each joint of the model, with its patch test"
        defaultHandler="org.overlace.ui.internal.solve.ModelHandler"/>
    <command id="org.overlace.ui.compareMethods" name="Compare Methods" categoryId="org.overlace.ui.commands"
        description="Solve the model with each method that can join its parts"
        defaultHandler="org.overlace.ui.internal.solve.ModelHandler">
      <commandParameter id="org.overlace.ui.withReference" name="With a reference" optional="true"/>
    </command>
    <command id="org.overlace.ui.solveOnSave" name="Solve on Save" categoryId="org.overlace.ui.commands"
        description="Solve a model each time that it is saved"
        defaultHandler="org.overlace.ui.internal.solve.SolveOnSave"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.overlace.ui.solve" icon="icons/solve.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.overlace.ui.solve" sequence="M1+R"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.overlace.ui.isModel">
      <adapt type="org.eclipse.core.resources.IResource">
        <test property="org.eclipse.core.resources.contentTypeId" value="org.overlace.ui.model"/>
      </adapt>
    </definition>
    <definition id="org.overlace.ui.isMenuOfModel">
      <or>
        <with variable="activeMenuSelection">
          <count value="1"/>
          <iterate><reference definitionId="org.overlace.ui.isModel"/></iterate>
        </with>
        <with variable="activeMenuEditorInput">
          <iterate ifEmpty="false"><reference definitionId="org.overlace.ui.isModel"/></iterate>
        </with>
      </or>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.overlace.ui.toolbar" label="Overlace">
        <command commandId="org.overlace.ui.solve" mode="FORCE_TEXT" tooltip="Solve the model"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.overlace.ui.menu" label="Model" mnemonic="M">
        <command commandId="org.overlace.ui.solve" mnemonic="S"/>
        <command commandId="org.overlace.ui.checkJoints" mnemonic="J"/>
        <command commandId="org.overlace.ui.compareMethods" mnemonic="C"/>
        <command commandId="org.overlace.ui.compareMethods" label="Compare with a Reference..." mnemonic="R">
          <parameter name="org.overlace.ui.withReference" value="true"/>
        </command>
        <separator name="options" visible="true"/>
        <command commandId="org.overlace.ui.solveOnSave" style="toggle" mnemonic="v"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?before=additions">
      <command commandId="org.overlace.ui.solve">
        <visibleWhen checkEnabled="false">
          <reference definitionId="org.overlace.ui.isMenuOfModel"/>
        </visibleWhen>
      </command>
      <command commandId="org.overlace.ui.checkJoints">
        <visibleWhen checkEnabled="false">
          <reference definitionId="org.overlace.ui.isMenuOfModel"/>
        </visibleWhen>
      </command>
      <command commandId="org.overlace.ui.compareMethods">
        <visibleWhen checkEnabled="false">
          <reference definitionId="org.overlace.ui.isMenuOfModel"/>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
