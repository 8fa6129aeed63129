package org.overlace.ui.internal.results;

import java.nio.file.Path;
import org.eclipse.core.runtime.jobs.Job;

/** A running command, as the Results view follows it. Any thread may ask. */
public interface Activity {
  Job job();

  Path model();

  /** What it is doing. */
  String task();

  /** How far it has come, from 0 to 1. */
  double fraction();
}
