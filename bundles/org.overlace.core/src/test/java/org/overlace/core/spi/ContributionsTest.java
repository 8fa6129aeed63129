package org.overlace.core.spi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.junit.jupiter.api.Test;
import org.overlace.core.Location;
import org.overlace.core.ModelException;
import org.overlace.core.keys.Settings;
import org.overlace.fem.Space;
import org.overlace.runtime.Work;

/** Public, because the registry makes the contribution below by reflection. */
public class ContributionsTest {
  private final Object token = new Object();
  private final IExtensionRegistry registry = RegistryFactory.createRegistry(null, token, null);

  /** A contribution that works. */
  public static final class Nothing implements EnrichmentKind {
    @Override
    public Space enrich(Space space, Settings settings, Work work) {
      return space;
    }
  }

  ContributionsTest() {
    add("org.overlace.core", "<extension-point id='enrichments' name='Enrichments'/>");
  }

  private void add(String bundle, String content) {
    byte[] xml =
        ("<?eclipse version='3.4'?><plugin>" + content + "</plugin>")
            .getBytes(StandardCharsets.UTF_8);
    assertTrue(
        registry.addContribution(
            new ByteArrayInputStream(xml),
            ContributorFactorySimple.createContributor(bundle),
            false,
            bundle,
            null,
            token));
  }

  private void offer(String bundle, String attributes) {
    add(
        bundle,
        "<extension point='org.overlace.core.enrichments'><enrichment "
            + attributes
            + "/></extension>");
  }

  private void offerCrack(String bundle) {
    offer(bundle, "word='crack' description='A crack.' class='" + Nothing.class.getName() + "'");
  }

  private String bundleOf(String name) {
    return Contributions.in(registry)
        .find(EnrichmentKind.class, name, "enrichment", Location.NONE)
        .bundle();
  }

  private String refusalOf(String name) {
    return assertThrows(ModelException.class, () -> bundleOf(name)).getMessage();
  }

  @Test
  void wholeSegmentsOfABundlesNameQualifyAWord() {
    offerCrack("com.acme.tools");
    offerCrack("org.other");
    assertEquals("com.acme.tools", bundleOf("acme.crack"));
    assertEquals("com.acme.tools", bundleOf("com.acme.tools.crack"));
    assertTrue(refusalOf("cme.crack").startsWith("There is no enrichment"));
    assertTrue(refusalOf("crack").contains("com.acme.tools.crack or org.other.crack"));
  }

  @Test
  void aBuiltInWordNeverDisplacesAnotherBundles() {
    offerCrack("org.overlace.enrichment.crack");
    offerCrack("com.acme");
    assertEquals("com.acme", bundleOf("crack"));
    assertEquals("org.overlace.enrichment.crack", bundleOf("overlace.crack"));
  }

  @Test
  void aMisspeltWordGetsASuggestion() {
    assertTrue(refusalOf("crack").contains("None is installed"));
    offerCrack("com.acme");
    assertTrue(refusalOf("crak").contains("Did you mean 'crack'?"));
  }

  @Test
  void aBrokenContributionIsReportedByItsBundleAndTheRestWorks() {
    offer("com.absent", "word='a' class='com.absent.Gone'");
    offer("com.mistyped", "word='b' class='java.lang.Object'");
    offer("com.wordless", "class='" + Nothing.class.getName() + "'");
    offerCrack("com.acme");
    Contributions contributions = Contributions.in(registry);
    assertEquals(
        List.of("crack"),
        contributions.all(EnrichmentKind.class).stream().map(Contributions.Entry::word).toList());
    assertEquals(
        List.of("Bundle com.absent", "Bundle com.mistyped", "Bundle com.wordless"),
        contributions.problems().stream()
            .map(problem -> problem.substring(0, problem.indexOf(':')))
            .toList());
  }

  @Test
  void addingOneLeavesTheOriginalAlone() {
    offerCrack("com.acme");
    Contributions original = Contributions.in(registry);
    Contributions more =
        original.plus(
            EnrichmentKind.class,
            new Contributions.Entry<>("hole", "org.other", "A hole.", new Nothing()));
    assertEquals(2, more.all(EnrichmentKind.class).size());
    assertEquals(1, original.all(EnrichmentKind.class).size());
  }
}
