package org.overlace.ui.internal.solve;

import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;

/** The page of preferences. */
public final class SolvingPage extends FieldEditorPreferencePage
    implements IWorkbenchPreferencePage {
  private static final int MOST_THREADS = 1024;

  public SolvingPage() {
    super(GRID);
  }

  @Override
  public void init(IWorkbench workbench) {
    setPreferenceStore(Preferences.STORE);
    setDescription(
        "A large model is solved in a separate process, where it cannot stall the workbench or use up its memory.");
  }

  @Override
  protected void createFieldEditors() {
    addField(
        new BooleanFieldEditor(
            Preferences.ON_SAVE, "Solve a model when it is &saved", getFieldEditorParent()));
    addField(
        new BooleanFieldEditor(
            Preferences.WRITES_FILES,
            "&Write result files beside the model",
            getFieldEditorParent()));
    number(Preferences.THREADS, "&Threads (0 for one on each core):", MOST_THREADS);
    number(
        Preferences.MOST_NODES_HERE, "Separate process above this many &nodes:", Integer.MAX_VALUE);
    number(
        Preferences.MEGABYTES,
        "Its &memory in MB (0 for most of the machine's):",
        Integer.MAX_VALUE);
  }

  private void number(String key, String label, int most) {
    var field = new IntegerFieldEditor(key, label, getFieldEditorParent());
    field.setValidRange(0, most);
    addField(field);
  }
}
