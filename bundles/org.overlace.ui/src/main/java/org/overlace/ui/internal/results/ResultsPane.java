package org.overlace.ui.internal.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.overlace.core.Location;
import org.overlace.core.Message;
import org.overlace.core.archive.Origin;
import org.overlace.core.keys.Units;
import org.overlace.core.result.Comparison;
import org.overlace.core.result.Inspection;
import org.overlace.core.result.JointCheck;
import org.overlace.core.result.Outcome;
import org.overlace.core.result.Result;
import org.overlace.core.result.Solution;
import org.overlace.ui.editor.Models;
import org.overlace.ui.internal.widgets.Notices;
import org.overlace.ui.viewers.FindingsInput;
import org.overlace.ui.viewers.ViewerInput;

/** The content of the Results view: a status line, messages and the viewers. */
final class ResultsPane extends Composite {
  private static final String HINT =
      "Open a model and press Solve. Its fields, its reports and the checks of its couplings appear here.";

  private final StatusStrip strip = new StatusStrip(this);
  private final CLabel stale = new CLabel(this, SWT.NONE);
  private final StaleWatch watch = new StaleWatch(this, this::showStale);
  private final BiConsumer<Path, Location> reveal;
  private final Notices notices;
  private final ResultChooser chooser;
  private final ViewerTabs viewers;
  private @Nullable Run run;
  private Content content = Content.NOTHING;

  /** What is shown besides the messages. */
  private enum Content {
    NOTHING,
    SOLUTION,
    FINDINGS
  }

  private record Run(Path model, Findings findings) {}

  private record Input(
      Path model, Outcome outcome, Result result, Units units, BiConsumer<Path, Location> editor)
      implements ViewerInput {
    @Override
    public void reveal(Location location) {
      editor.accept(model, location);
    }
  }

  private record Found(Path model, Optional<Inspection> inspection, Optional<Comparison> comparison)
      implements FindingsInput {}

  /**
   * A pane with nothing in it.
   *
   * @param reveal goes to a place in a model
   * @param solveHere solves a model in this process
   */
  ResultsPane(Composite parent, BiConsumer<Path, Location> reveal, Consumer<Origin> solveHere) {
    super(parent, SWT.NONE);
    this.reveal = reveal;
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    notices =
        new Notices(
            this,
            location -> {
              if (run != null) {
                reveal.accept(run.model(), location);
              }
            });
    chooser = new ResultChooser(this, this::showChosen);
    viewers =
        new ViewerTabs(
            this,
            this::showNotices,
            () -> {
              if (run != null && run.findings() instanceof Findings.Solved solved) {
                solveHere.accept(solved.origin());
              }
            });
    GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
    stale.setImage(Notices.icon(Message.Severity.WARNING));
    stale.setLeftMargin(7);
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
    content = Content.NOTHING;
    if (findings instanceof Findings.Solved solved) {
      prepare(model, solved);
    } else if (findings instanceof Findings.Checked checked) {
      Inspection inspection = checked.inspection();
      prepare(
          Headline.of(model, inspection),
          inspection.joints(),
          new Found(model, Optional.of(inspection), Optional.empty()));
    } else if (findings instanceof Findings.Compared compared) {
      Comparison comparison = compared.comparison();
      prepare(
          Headline.of(model, comparison),
          comparison.rows(),
          new Found(model, Optional.empty(), Optional.of(comparison)));
    }
    showNotices();
    showChosen();
    watch.watch(
        content == Content.SOLUTION && findings instanceof Findings.Solved solved
            ? solved.origin()
            : null);
  }

  private void prepare(Path model, Findings.Solved solved) {
    announce(Headline.of(model, solved.outcome()));
    Solution solution = solved.outcome().solution();
    if (solution != null && !solution.results().isEmpty()) {
      content = Content.SOLUTION;
      chooser.offer(solution);
    }
  }

  private void prepare(Headline headline, List<?> rows, FindingsInput found) {
    announce(headline);
    if (!rows.isEmpty()) {
      content = Content.FINDINGS;
      viewers.show(found);
    }
  }

  private void announce(Headline headline) {
    boolean isGood = headline.status() == Outcome.Status.OK;
    strip.say(headline.text(), isGood ? null : Notices.icon(Message.Severity.ERROR));
  }

  private void showChosen() {
    if (run != null
        && content == Content.SOLUTION
        && run.findings() instanceof Findings.Solved solved) {
      Units units = Objects.requireNonNull(solved.outcome().solution()).units();
      viewers.show(
          new Input(run.model(), solved.outcome(), chooser.chosen(), units, reveal),
          solved.isLive());
    }
  }

  private void showStale(Optional<Path> changed) {
    String text =
        changed
            .map(file -> "Stale: " + file.getFileName() + " has changed since this solve.")
            .orElse("")
            .replace("&", "&&");
    if (!text.equals(Objects.toString(stale.getText(), ""))) {
      stale.setText(text);
      arrange();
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
    } else if (run.findings() instanceof Findings.Solved solved) {
      solved
          .origin()
          .settings()
          .forEach((name, value) -> notices.addNote("Set", name + " = " + value));
    }
    arrange();
  }

  private void arrange() {
    Point size = getSize();
    boolean hasViewers = content != Content.NOTHING;
    int noticeHeight =
        Math.min(notices.heightAt(size.x), size.y / (content == Content.SOLUTION ? 5 : 2));
    place(stale, !Objects.toString(stale.getText(), "").isEmpty(), false, SWT.DEFAULT);
    place(notices, !notices.isEmpty(), !hasViewers, hasViewers ? noticeHeight : 0);
    place(chooser, content == Content.SOLUTION && chooser.hasChoice(), false, SWT.DEFAULT);
    place(viewers, hasViewers, true, 0);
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
