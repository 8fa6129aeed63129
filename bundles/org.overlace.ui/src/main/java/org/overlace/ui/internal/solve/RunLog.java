package org.overlace.ui.internal.solve;

import java.io.File;
import java.util.Locale;
import java.util.regex.Pattern;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.console.ConsolePlugin;
import org.eclipse.ui.console.IConsole;
import org.eclipse.ui.console.IHyperlink;
import org.eclipse.ui.console.IPatternMatchListener;
import org.eclipse.ui.console.MessageConsole;
import org.eclipse.ui.console.MessageConsoleStream;
import org.eclipse.ui.console.PatternMatchEvent;
import org.eclipse.ui.console.TextConsole;
import org.overlace.core.Location;
import org.overlace.core.Message;
import org.overlace.report.Table;
import org.overlace.report.Tables;
import org.overlace.ui.internal.results.Findings;
import org.overlace.ui.internal.workspace.Editors;

/** Writes one run to the Overlace console. Places in models become links. */
final class RunLog {
  private static final MessageConsole CONSOLE = open();
  private static final MessageConsoleStream STREAM = CONSOLE.newMessageStream();

  private final long start = System.nanoTime();

  /** Makes a link of "path.ovl:12" at the start of a line. */
  private static final class Links implements IPatternMatchListener {
    @Override
    public void matchFound(PatternMatchEvent event) {
      try {
        String place = CONSOLE.getDocument().get(event.getOffset(), event.getLength());
        int colon = place.lastIndexOf(':');
        var link =
            new LineLink(
                new File(place.substring(0, colon)), Integer.parseInt(place.substring(colon + 1)));
        CONSOLE.addHyperlink(link, event.getOffset(), event.getLength());
      } catch (BadLocationException cleared) {
        // The text is gone, and needs no link.
      }
    }

    @Override
    public String getPattern() {
      return "^\\S.*?\\.ovl:\\d{1,9}(?=: )";
    }

    @Override
    public int getCompilerFlags() {
      return Pattern.MULTILINE;
    }

    @Override
    public String getLineQualifier() {
      return "\\.ovl:";
    }

    @Override
    public void connect(TextConsole console) {}

    @Override
    public void disconnect() {}
  }

  private record LineLink(File model, int line) implements IHyperlink {
    @Override
    public void linkActivated() {
      Editors.reveal(
          PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(),
          model.toPath(),
          Location.of("", line));
    }

    @Override
    public void linkEntered() {}

    @Override
    public void linkExited() {}
  }

  RunLog(String title) {
    line(title);
  }

  private static MessageConsole open() {
    var console =
        new MessageConsole(
            "Overlace",
            ResourceLocator.imageDescriptorFromBundle(RunLog.class, "icons/overlace.svg")
                .orElseThrow());
    console.setWaterMarks(400_000, 500_000);
    console.addPatternMatchListener(new Links());
    ConsolePlugin.getDefault().getConsoleManager().addConsoles(new IConsole[] {console});
    return console;
  }

  void line(String text) {
    STREAM.println(text);
  }

  void task(String task) {
    line(String.format(Locale.ROOT, "%7.1f s  %s", (System.nanoTime() - start) * 1e-9, task));
  }

  void findings(Findings findings) {
    for (Message message : findings.messages()) {
      Location place = message.location();
      String severity = message.severity().name().toLowerCase(Locale.ROOT);
      line(
          place.file()
              + (place.line() > 0 ? ":" + place.line() : "")
              + ": "
              + severity
              + ": "
              + message.text());
    }
    if (findings instanceof Findings.Solved solved) {
      for (Table.Row row : Tables.reports(solved.outcome()).rows()) {
        line(
            ("  "
                    + row.cells().get(0).text()
                    + " = "
                    + row.cells().get(1).text()
                    + " "
                    + row.cells().get(2).text())
                .stripTrailing());
      }
      solved
          .outcome()
          .expectations()
          .forEach(verdict -> line((verdict.holds() ? "  holds: " : "  FAILS: ") + verdict.text()));
    }
    task("Done\n");
  }
}
