package org.overlace.ui.internal.solve;

import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.overlace.runtime.Progress;

/**
 * Passes a solve's progress to a job's monitor. The number of tasks is not known beforehand, so
 * each gets a share of what is left.
 */
final class MonitorProgress implements Progress {
  static final String WAITING = "Waiting";

  private static final int TICKS = 1000;

  private final IProgressMonitor monitor;
  private final double share;
  private final Consumer<String> log;
  private String task = WAITING;
  private double taskStart;
  private double taskEnd;
  private int ticks;

  MonitorProgress(IProgressMonitor monitor, double share, Consumer<String> log) {
    this.log = log;
    this.monitor = monitor;
    this.share = share;
    monitor.beginTask("", TICKS);
  }

  @Override
  public synchronized void started(String newTask) {
    task = newTask;
    taskStart = taskEnd;
    taskEnd += share * (1 - taskEnd);
    monitor.subTask(newTask);
    log.accept(newTask);
    advanced(0);
  }

  @Override
  public synchronized void advanced(double fraction) {
    int reached = (int) (TICKS * (taskStart + Math.min(1, fraction) * (taskEnd - taskStart)));
    if (reached > ticks) {
      monitor.worked(reached - ticks);
      ticks = reached;
    }
  }

  @Override
  public boolean isCancelled() {
    return monitor.isCanceled();
  }

  synchronized String task() {
    return task;
  }

  synchronized double fraction() {
    return (double) ticks / TICKS;
  }
}
