package org.overlace.ui.internal.solve;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a model is to be run.
 *
 * @param settings expressions in the place of params' own
 * @param threads zero for as many as the preferences say
 * @param staysHere whether to run in the workbench's process, however large the model is
 * @param reference a model of the same structure that a comparison measures against
 */
public record Options(
    Map<String, String> settings, int threads, boolean staysHere, @Nullable Path reference) {
  public static final Options USUAL = new Options(Map.of(), 0, false, null);
}
