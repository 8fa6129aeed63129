<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.overlace.ui.model" name="Overlace model" file-extensions="ovl"
        base-type="org.eclipse.core.runtime.text" default-charset="UTF-8"
        describer="org.overlace.ui.editor.internal.text.Encodings"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.overlace.ui.model"
        editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.overlace.ui.model" icon="icons/model.svg"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.overlace.ui.model"
        class="org.overlace.ui.editor.internal.text.Highlighting"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconcilingStrategy contentType="org.overlace.ui.model"
        class="org.overlace.ui.editor.internal.problems.Validation"/>
  </extension>
  <extension id="org.overlace.ui.problem" name="Overlace problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
  </extension>

  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.overlace.ui.model"
        class="org.overlace.ui.editor.internal.assist.Completions"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider contentType="org.overlace.ui.model" id="org.overlace.ui.editor.hover"
        class="org.overlace.ui.editor.internal.assist.Hovers"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor contentType="org.overlace.ui.model"
        class="org.overlace.ui.editor.internal.problems.LineFixes"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconcilingStrategy contentType="org.overlace.ui.model"
        class="org.overlace.ui.editor.internal.text.Folding"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher contentType="org.overlace.ui.model"
        class="org.overlace.ui.editor.internal.text.BracketMatcher"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy contentType="org.overlace.ui.model"
        class="org.overlace.ui.editor.internal.text.AutoEdits"/>
  </extension>
  <extension point="org.eclipse.core.filebuffers.documentSetup">
    <participant contentTypeId="org.overlace.ui.model"
        class="org.overlace.ui.editor.internal.text.Partitions"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.overlace.ui.problem"
        class="org.overlace.ui.editor.internal.problems.Resolutions"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.overlace.ui.editor.links" name="Overlace definitions and files"
        targetId="org.eclipse.ui.genericeditor.GenericEditor" activate="true"
        class="org.overlace.ui.editor.internal.navigate.Hyperlinks"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.codeMiningProviders">
    <codeMiningProvider id="org.overlace.ui.editor.values" label="Values of an Overlace solve"
        class="org.overlace.ui.editor.internal.problems.InlineValues">
      <enabledWhen>
        <with variable="editorInput"><reference definitionId="org.overlace.ui.editor.isModel"/></with>
      </enabledWhen>
    </codeMiningProvider>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.texteditor.ITextEditor"
        class="org.overlace.ui.editor.internal.navigate.OutlineAdapter">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.overlace.ui.editor.isModel">
      <adapt type="org.eclipse.core.resources.IResource">
        <test property="org.eclipse.core.resources.contentTypeId" value="org.overlace.ui.model"/>
      </adapt>
    </definition>
    <definition id="org.overlace.ui.editor.isActive">
      <with variable="activeEditorInput"><reference definitionId="org.overlace.ui.editor.isModel"/></with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.overlace.ui.editor.scope" name="Editing an Overlace Model"
        parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.overlace.ui.editor.commands" name="Overlace Editor"/>
    <command id="org.overlace.ui.editor.toggleComment" name="Toggle Comment"
        categoryId="org.overlace.ui.editor.commands" description="Comment the selected lines out or in"
        defaultHandler="org.overlace.ui.editor.internal.commands.ToggleCommentHandler"/>
    <command id="org.overlace.ui.editor.format" name="Format"
        categoryId="org.overlace.ui.editor.commands" description="Format the selection or the whole model"
        defaultHandler="org.overlace.ui.editor.internal.commands.FormatHandler"/>
    <command id="org.overlace.ui.editor.rename" name="Rename"
        categoryId="org.overlace.ui.editor.commands" description="Rename a param, material, part, joint, study or report"
        defaultHandler="org.overlace.ui.editor.internal.commands.RenameHandler"/>
    <command id="org.overlace.ui.editor.quickOutline" name="Quick Outline"
        categoryId="org.overlace.ui.editor.commands" description="Go to a statement of the model"
        defaultHandler="org.overlace.ui.editor.internal.commands.QuickOutlineHandler"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.overlace.ui.editor.toggleComment" sequence="M1+/" contextId="org.overlace.ui.editor.scope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.overlace.ui.editor.toggleComment" sequence="M1+7" contextId="org.overlace.ui.editor.scope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.overlace.ui.editor.toggleComment" sequence="M1+M2+C" contextId="org.overlace.ui.editor.scope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.overlace.ui.editor.format" sequence="M1+M2+F" contextId="org.overlace.ui.editor.scope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.overlace.ui.editor.rename" sequence="M2+M3+R" contextId="org.overlace.ui.editor.scope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.overlace.ui.editor.quickOutline" sequence="M1+O" contextId="org.overlace.ui.editor.scope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=edit">
      <menu id="org.overlace.ui.editor.source" label="Source" mnemonic="S">
        <visibleWhen checkEnabled="false"><reference definitionId="org.overlace.ui.editor.isActive"/></visibleWhen>
        <command commandId="org.overlace.ui.editor.toggleComment" mnemonic="T"/>
        <command commandId="org.overlace.ui.editor.format" mnemonic="F"/>
        <command commandId="org.overlace.ui.editor.rename" mnemonic="R"/>
        <command commandId="org.overlace.ui.editor.quickOutline" mnemonic="O"/>
        <command commandId="org.eclipse.ui.edit.text.open.hyperlink" label="Open Definition" mnemonic="D"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.genericeditor.source.menu">
      <command commandId="org.overlace.ui.editor.toggleComment">
        <visibleWhen checkEnabled="false"><reference definitionId="org.overlace.ui.editor.isActive"/></visibleWhen>
      </command>
      <command commandId="org.overlace.ui.editor.format">
        <visibleWhen checkEnabled="false"><reference definitionId="org.overlace.ui.editor.isActive"/></visibleWhen>
      </command>
      <command commandId="org.overlace.ui.editor.rename">
        <visibleWhen checkEnabled="false"><reference definitionId="org.overlace.ui.editor.isActive"/></visibleWhen>
      </command>
      <command commandId="org.overlace.ui.editor.quickOutline">
        <visibleWhen checkEnabled="false"><reference definitionId="org.overlace.ui.editor.isActive"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
