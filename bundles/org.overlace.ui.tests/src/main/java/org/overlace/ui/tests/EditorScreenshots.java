package org.overlace.ui.tests;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PlatformUI;

/**
 * Makes the pictures of the editor's page, and leaves those of its other pop-ups in the run's
 * folder.
 */
final class EditorScreenshots {
  private static final long SETTLING_MILLIS = 1200;

  private EditorScreenshots() {}

  static void make() throws CoreException {
    Path manual = Bench.checkout().resolve("docs/images");
    Path spare = Path.of("");
    tour("light", manual.resolve("editor-completion.png"), spare.resolve("light-hover.png"));
    setTheme("org.eclipse.e4.ui.css.theme.e4_dark");
    tour("dark", spare.resolve("dark-completion.png"), manual.resolve("editor-hover.png"));
    setTheme("org.eclipse.e4.ui.css.theme.e4_default");
  }

  private static void tour(String theme, Path completion, Path hover) throws CoreException {
    Bench.run(() -> Bench.page().closeAllEditors(false));

    var typist = Typist.open(Bench.example("plate-with-hole.ovl"));
    Bench.pressSolve();
    Bench.await("the values", () -> Results.isAtRest() && !typist.inlineValues().isEmpty());
    Results.settle();
    focus(typist);
    typist.select(typist.text().length(), 0);
    typist.hover("ring :");
    save(hover);
    typist.type("\033");
    Bench.run(() -> Bench.page().showView(IPageLayout.ID_OUTLINE));

    focus(typist);
    typist.select(typist.text().indexOf("outer"), 0);
    Typist.shortcut("CTRL+SPACE");
    Typist.highlight("outer");
    save(completion);
    typist.type("\033");

    typist.select(typist.text().indexOf("\nsolve"), 0);
    Typist.shortcut("CTRL+SPACE");
    Typist.highlight("part – elasticity");
    save(Path.of(theme + "-statements.png"));
    typist.type("\033");

    Typist.shortcut("CTRL+O");
    save(Path.of(theme + "-outline.png"));
    Bench.run(() -> Typist.popped(Shell.class).toList().forEach(Shell::close));

    focus(typist);
    Bench.replace(typist.widget(), "outer", "outr");
    AssistTest.awaitSquiggle(typist);
    typist.goInto("outr");
    Typist.shortcut("CTRL+1");
    Typist.highlight("Change");
    save(Path.of(theme + "-fix.png"));
    typist.type("\033");
    typist.hover("poisson");
    save(Path.of(theme + "-key.png"));
    typist.type("\033");
    typist.hover("ring.outr");
    save(Path.of(theme + "-problem.png"));
    Bench.run(() -> Bench.page().showView(IPageLayout.ID_PROJECT_EXPLORER));
    Bench.run(() -> Bench.page().closeAllEditors(false));
  }

  private static void focus(Typist typist) {
    Bench.run(
        () -> {
          Bench.shell().forceActive();
          Bench.page().activate(Bench.page().getActiveEditor());
          typist.widget().setFocus();
        });
  }

  static void setTheme(String id) {
    Bench.run(() -> PlatformUI.getWorkbench().getService(IThemeEngine.class).setTheme(id, false));
  }

  /** Pop-ups open their notes on a timer, and nothing tells when they are painted. */
  private static void save(Path file) {
    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(SETTLING_MILLIS));
    Bench.saveScreenshot(file);
  }
}
