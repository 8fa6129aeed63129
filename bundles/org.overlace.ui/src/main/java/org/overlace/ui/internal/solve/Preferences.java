package org.overlace.ui.internal.solve;

import org.eclipse.core.runtime.preferences.AbstractPreferenceInitializer;
import org.eclipse.core.runtime.preferences.DefaultScope;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;

/** The preferences of solving. */
public final class Preferences extends AbstractPreferenceInitializer {
  static final String ON_SAVE = "solveOnSave";
  static final String WRITES_FILES = "writeResultFiles";
  static final String THREADS = "threads";
  static final String MOST_NODES_HERE = "separateAboveNodes";
  static final String MEGABYTES = "separateMegabytes";

  private static final String NODE = "org.overlace.ui";

  static final IPreferenceStore STORE = new ScopedPreferenceStore(InstanceScope.INSTANCE, NODE);

  @Override
  public void initializeDefaultPreferences() {
    IEclipsePreferences defaults = DefaultScope.INSTANCE.getNode(NODE);
    defaults.putBoolean(WRITES_FILES, true);
    defaults.putInt(MOST_NODES_HERE, 20_000);
  }

  static int threads(Options options) {
    int threads = options.threads() > 0 ? options.threads() : STORE.getInt(THREADS);
    return threads > 0 ? threads : Runtime.getRuntime().availableProcessors();
  }
}
