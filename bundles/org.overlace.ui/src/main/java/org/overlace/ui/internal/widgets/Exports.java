package org.overlace.ui.internal.widgets;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.overlace.language.Request;
import org.overlace.report.Spreadsheet;
import org.overlace.report.Table;
import org.overlace.runtime.AtomicFiles;

/** Takes tables and pictures out of the workbench. */
public final class Exports {
  /** Writes a file atomically. */
  interface Writing {
    void to(Path file) throws IOException;
  }

  private Exports() {}

  public static void copy(Control owner, List<Table> tables) {
    if (!tables.isEmpty()) {
      var clipboard = new Clipboard(owner.getDisplay());
      clipboard.setContents(
          new Object[] {Spreadsheet.TABS.text(tables)},
          new Transfer[] {TextTransfer.getInstance()});
      clipboard.dispose();
    }
  }

  /** Asks for a CSV file, suggesting one beside the model. */
  public static void saveCsv(Control owner, Path model, List<Table> tables) {
    save(
        owner.getShell(),
        model.resolveSibling(Request.of(model).stem() + ".csv").toString(),
        file -> Spreadsheet.CSV.write(file, tables));
  }

  /** Asks for a file, and writes it in a job. */
  static void save(Shell shell, String suggested, Writing writing) {
    var suggestion = new File(suggested);
    var dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setOverwrite(true);
    dialog.setFilterPath(suggestion.getParent());
    dialog.setFileName(suggestion.getName());
    dialog.setFilterExtensions(
        new String[] {"*" + suggested.substring(suggested.lastIndexOf('.'))});
    String chosen = dialog.open();
    if (chosen == null) {
      return;
    }
    ICoreRunnable write =
        monitor -> {
          try {
            writing.to(Path.of(chosen));
          } catch (IOException exception) {
            throw new CoreException(
                Status.error(
                    "'" + chosen + "' cannot be written: " + AtomicFiles.cause(exception) + "."));
          }
        };
    Job.create("Writing " + chosen, write).schedule();
  }
}
