<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.overlace.ui.model" name="Overlace model" file-extensions="ovl"
        base-type="org.eclipse.core.runtime.text" default-charset="UTF-8"
        describer="org.overlace.ui.editor.internal.Encodings"/>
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
        class="org.overlace.ui.editor.internal.Highlighting"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconcilingStrategy contentType="org.overlace.ui.model"
        class="org.overlace.ui.editor.internal.Validation"/>
  </extension>
  <extension id="org.overlace.ui.problem" name="Overlace problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
  </extension>
</plugin>
