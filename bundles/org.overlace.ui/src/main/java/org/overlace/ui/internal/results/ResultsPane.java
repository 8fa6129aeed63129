package org.overlace.ui.internal.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
import org.overlace.core.result.Outcome;
import org.overlace.core.result.Result;
import org.overlace.core.result.Solution;
import org.overlace.ui.internal.Models;
import org.overlace.ui.viewers.ViewerInput;

/** The content of the Results view: a status line, messages, then the viewers and the table. */
final class ResultsPane extends Composite {
  private static final String HINT =
      "Open a model and press Solve. Its plot, its reports and the checks of its couplings appear here.";

  private final StatusStrip strip = new StatusStrip(this);
  private final Combo choice = new Combo(this, SWT.READ_ONLY);
  private final Notices notices;
  private final SashForm sash;
  private final ViewerTabs viewers;
  private final SummaryTable table;
  private @Nullable Run run;
  private boolean hasNotices = true;

  private record Run(Path model, Outcome outcome) {}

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

  void show(Path model, Outcome outcome) {
    run = new Run(model, outcome);
    Solution solution = outcome.solution();
    List<Result> results = solution == null ? List.of() : solution.results();
    choice.setItems(results.stream().map(ResultsPane::title).toArray(String[]::new));
    choice.select(results.size() - 1);
    boolean isGood = outcome.status() == Outcome.Status.OK;
    strip.ended(model);
    strip.say(headline(model, outcome), isGood ? null : Notices.icon(Message.Severity.ERROR));
    showNotices();
    showChosen();
  }

  private static String title(Result result) {
    return result.study()
        + (result.loadCase().isEmpty() ? "" : ", case " + result.loadCase())
        + (result.step() == 0 ? "" : ", step " + result.step());
  }

  private static String headline(Path model, Outcome outcome) {
    Solution solution = outcome.solution();
    if (solution == null) {
      return model.getFileName() + " was not solved.";
    }
    long failed = outcome.expectations().stream().filter(verdict -> !verdict.holds()).count();
    String failures = failed == 1 ? "; 1 expectation fails" : "; " + failed + " expectations fail";
    return String.format(
        Locale.ROOT,
        "%s: %,d unknowns in %.2f s%s",
        model.getFileName(),
        solution.unknowns(),
        outcome.seconds().getOrDefault("total", 0.0),
        failed == 0 ? "" : failures);
  }

  private void showChosen() {
    Solution solution = run == null ? null : run.outcome().solution();
    if (run != null && solution != null && choice.getSelectionIndex() >= 0) {
      Result result = solution.results().get(choice.getSelectionIndex());
      var input = new Input(run.model(), run.outcome(), result, solution.units());
      table.show(Rows.of(input));
      viewers.show(input);
    }
  }

  private void showNotices() {
    if (run == null) {
      return;
    }
    var messages = new ArrayList<>(run.outcome().messages());
    Stream.concat(Models.CONTRIBUTIONS.problems().stream(), viewers.problems().stream())
        .filter(problem -> messages.stream().noneMatch(known -> known.text().equals(problem)))
        .toList()
        .forEach(problem -> messages.add(Message.warning(Location.NONE, problem)));
    notices.show(run.model(), messages);
    hasNotices = !messages.isEmpty();
    arrange();
  }

  private void arrange() {
    Point size = getSize();
    boolean solved = choice.getItemCount() > 0;
    int noticeHeight = Math.min(notices.heightAt(size.x), size.y / 5);
    place(choice, choice.getItemCount() > 1, false, SWT.DEFAULT);
    place(notices, hasNotices, !solved, noticeHeight);
    place(sash, solved, true, 0);
    sash.setOrientation(size.x > 1.2 * size.y ? SWT.HORIZONTAL : SWT.VERTICAL);
    layout();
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
