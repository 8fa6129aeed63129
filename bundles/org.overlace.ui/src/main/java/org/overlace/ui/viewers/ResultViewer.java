package org.overlace.ui.viewers;

import org.eclipse.swt.widgets.Composite;

/**
 * Shows results in a tab of the Results view. Both methods are called on the UI thread, so long
 * work, such as {@code Result.skin()}, belongs in a job. A viewer that throws is closed and
 * reported.
 */
public interface ResultViewer {
  /**
   * Creates the viewer's one control, which fills the parent. It is called once, first. To free
   * resources, listen to the disposal of that control.
   */
  void createControl(Composite parent);

  /**
   * Shows a result in the place of the last. It is called only once the viewer's tab is in front.
   */
  void show(ViewerInput input);

  /**
   * Shows what Check Joints or Compare Methods found, in the place of the last result. It is called
   * only on the first viewer whose extension says {@code findings="true"}.
   */
  default void showFindings(FindingsInput input) {}
}
