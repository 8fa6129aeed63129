package org.overlace.ui.internal.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.overlace.core.Location;
import org.overlace.core.Message;
import org.overlace.core.keys.Units;
import org.overlace.core.result.Comparison;
import org.overlace.core.result.Inspection;
import org.overlace.core.result.JointCheck;
import org.overlace.core.result.Outcome;
import org.overlace.core.result.Result;
import org.overlace.core.result.Solution;
import org.overlace.ui.editor.Models;
import org.overlace.ui.viewers.ViewerInput;

/** The content of the Results view: a status line, messages, the viewers and the tables. */
final class ResultsPane extends Composite {
  private static final String HINT =
      "Open a model and press Solve. Its plot, its reports and the checks of its couplings appear here.";

  private final StatusStrip strip = new StatusStrip(this);
  private final Combo choice = new Combo(this, SWT.READ_ONLY);
  private final ComparisonTable methods = new ComparisonTable(this);
  private final Notices notices;
  private final SashForm sash;
  private final ViewerTabs viewers;
  private final SummaryTable table;
  private @Nullable Run run;
  private Content content = Content.NOTHING;

  /** What is shown besides the messages. */
  private enum Content {
    NOTHING,
    SOLUTION,
    JOINTS,
    METHODS
  }

  private record Run(Path model, Findings findings) {}

  private record Input(Path model, Outcome outcome, Result result, Units units)
      implements ViewerInput {}

  ResultsPane(Composite parent, Consumer<Location> reveal) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    notices = new Notices(this, reveal);
    sash = new SashForm(this, SWT.VERTICAL | SWT.SMOOTH);
    viewers = new ViewerTabs(sash, this::showNotices);
    table = new SummaryTable(sash, reveal);
    sash.setWeights(68, 32);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
    choice.addListener(SWT.Selection, event -> showChosen());
    addListener(SWT.Resize, event -> arrange());
    strip.say("Nothing is solved yet.", null);
    notices.showHint(HINT);
    arrange();
  }

  StatusStrip strip() {
    return strip;
  }

  void show(Path model, Findings findings) {
    run = new Run(model, findings);
    strip.ended(model);
    choice.removeAll();
    content = Content.NOTHING;
    if (findings instanceof Findings.Solved solved) {
      prepare(model, solved.outcome());
    } else if (findings instanceof Findings.Checked checked) {
      prepare(model, checked.inspection());
    } else if (findings instanceof Findings.Compared compared) {
      prepare(model, compared.comparison());
    }
    showNotices();
    showChosen();
  }

  private void prepare(Path model, Outcome outcome) {
    announce(Headline.of(model, outcome));
    Solution solution = outcome.solution();
    if (solution != null && !solution.results().isEmpty()) {
      content = Content.SOLUTION;
      choice.setItems(solution.results().stream().map(ResultsPane::title).toArray(String[]::new));
      choice.select(choice.getItemCount() - 1);
    }
  }

  private void prepare(Path model, Inspection inspection) {
    announce(Headline.of(model, inspection));
    if (!inspection.joints().isEmpty()) {
      content = Content.JOINTS;
      table.show(Rows.of(inspection));
    }
  }

  private void prepare(Path model, Comparison comparison) {
    announce(Headline.of(model, comparison));
    if (!comparison.rows().isEmpty()) {
      content = Content.METHODS;
      methods.show(comparison.rows());
    }
  }

  private void announce(Headline headline) {
    boolean isGood = headline.status() == Outcome.Status.OK;
    strip.say(headline.text(), isGood ? null : Notices.icon(Message.Severity.ERROR));
  }

  private static String title(Result result) {
    return result.study()
        + (result.loadCase().isEmpty() ? "" : ", case " + result.loadCase())
        + (result.step() == 0 ? "" : ", step " + result.step());
  }

  private void showChosen() {
    if (run == null || !(run.findings() instanceof Findings.Solved solved)) {
      return;
    }
    Solution solution = solved.outcome().solution();
    if (solution != null && choice.getSelectionIndex() >= 0) {
      Result result = solution.results().get(choice.getSelectionIndex());
      var input = new Input(run.model(), solved.outcome(), result, solution.units());
      table.show(Rows.of(input));
      viewers.show(input);
    }
  }

  private void showNotices() {
    if (run == null) {
      return;
    }
    var messages = new ArrayList<>(run.findings().messages());
    Stream.concat(Models.CONTRIBUTIONS.problems().stream(), viewers.problems().stream())
        .filter(problem -> messages.stream().noneMatch(known -> known.text().equals(problem)))
        .toList()
        .forEach(problem -> messages.add(Message.warning(Location.NONE, problem)));
    notices.show(run.model(), messages);
    if (run.findings() instanceof Findings.Checked checked) {
      for (JointCheck joint : checked.inspection().joints()) {
        notices.addNote(joint.name(), joint.summary());
      }
    } else if (run.findings() instanceof Findings.Compared compared) {
      for (Comparison.Row row : compared.comparison().rows()) {
        notices.add(run.model(), row.method() + " – ", row.messages());
      }
    }
    arrange();
  }

  private void arrange() {
    Point size = getSize();
    boolean hasPlot = content == Content.SOLUTION;
    boolean hasSummary = hasPlot || content == Content.JOINTS;
    int noticeHeight = Math.min(notices.heightAt(size.x), size.y / (hasPlot ? 5 : 2));
    int methodsHeight = Math.min(methods.fullHeight(), 2 * size.y / 3);
    place(choice, choice.getItemCount() > 1, false, SWT.DEFAULT);
    place(methods, content == Content.METHODS, notices.isEmpty(), methodsHeight);
    place(notices, !notices.isEmpty(), !hasSummary, hasSummary ? noticeHeight : 0);
    place(sash, hasSummary, true, 0);
    viewers.setVisible(hasPlot);
    sash.setOrientation(size.x > 1.2 * size.y ? SWT.HORIZONTAL : SWT.VERTICAL);
    layout();
    sash.layout();
  }

  private static void place(Control control, boolean shown, boolean grows, int height) {
    control.setVisible(shown);
    GridDataFactory.fillDefaults()
        .grab(true, grows)
        .hint(0, height)
        .exclude(!shown)
        .applyTo(control);
  }
}
