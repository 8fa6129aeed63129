package org.overlace.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IContributor;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.osgi.framework.FrameworkUtil;

class ViewersTest extends WorkbenchCase {
  private static final String POINT = "org.overlace.ui.viewers";
  private static final String VIEWERS =
      """
      <plugin>
        <extension id="more" point="org.overlace.ui.viewers">
          <viewer name="Broken" order="1" class="org.overlace.ui.tests.Missing"/>
          <viewer name="Count" class="org.overlace.ui.tests.CountingViewer"/>
        </extension>
      </plugin>
      """;

  @Test
  void aBrokenViewerIsNamedAndTheOthersGetTabs() throws CoreException {
    IExtensionRegistry registry = RegistryFactory.getRegistry();
    IContributor bundle =
        ContributorFactoryOSGi.createContributor(FrameworkUtil.getBundle(getClass()));
    var xml = new ByteArrayInputStream(VIEWERS.getBytes(StandardCharsets.UTF_8));
    assertTrue(registry.addContribution(xml, bundle, false, "viewers", null, null));
    try {
      Bench.open(Bench.create("viewers.ovl", Samples.BAR));
      Bench.pressSolve();
      Bench.await("the field viewer's plot", Results::isPlotted);
      assertTrue(
          Bench.get(Results::text)
              .contains("Bundle org.overlace.ui.tests: its viewer 'Broken' cannot be used"));
      Bench.run(
          () -> {
            CTabFolder tabs = Results.widgets(CTabFolder.class).findFirst().orElseThrow();
            assertEquals(
                List.of("Field", "Plot", "Summary", "Count"),
                Arrays.stream(tabs.getItems()).map(CTabItem::getText).toList());
            Results.showTab("Count");
          });
      Bench.await("the second viewer", () -> Results.text().contains("Counted "));

      // It was written for live results, and so is never given saved ones.
      Bench.await("the file", () -> Bench.example("viewers.results/viewers.ovr").exists());
      Bench.run(() -> IDE.openEditor(Bench.page(), Bench.example("viewers.results/viewers.ovr")));
      Bench.await("the offer", () -> Results.widgets(Link.class).findAny().isPresent());
      assertFalse(Bench.get(Results::text).contains("Counted "));
      Bench.run(
          () ->
              Results.widgets(Link.class)
                  .findAny()
                  .orElseThrow()
                  .notifyListeners(SWT.Selection, new Event()));
      awaitText("Counted ");
    } finally {
      registry.removeExtension(registry.getExtension(POINT, "org.overlace.ui.tests.more"), null);
    }
  }
}
