package org.overlace.ui.editor;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * The plug-ins for Overlace that OSGi leaves out, of which the extension registry shows nothing.
 */
final class UnusableBundles {
  private UnusableBundles() {}

  /** A sentence for each, beginning with those that the launcher has refused. */
  static List<String> problems() {
    var problems = new ArrayList<>(System.getProperty("overlace.refused", "").lines().toList());
    BundleContext context = FrameworkUtil.getBundle(Platform.class).getBundleContext();
    FrameworkWiring framework = context.getBundle(0).adapt(FrameworkWiring.class);
    for (Bundle bundle : context.getBundles()) {
      String name = Objects.toString(bundle.getSymbolicName(), "");
      if (!name.matches("|org\\.(eclipse|overlace)\\..*") && extendsOverlace(bundle)) {
        reason(bundle, framework)
            .ifPresent(reason -> problems.add("Bundle " + name + " cannot be used: " + reason));
        for (IExtension extension : extensions(bundle)) {
          String point = extension.getExtensionPointUniqueIdentifier();
          if (point.startsWith("org.overlace.")
              && RegistryFactory.getRegistry().getExtensionPoint(point) == null) {
            problems.add(
                "Bundle %s: this release has no extension point '%s'.".formatted(name, point));
          }
        }
      }
    }
    return problems;
  }

  private static IExtension[] extensions(Bundle bundle) {
    return RegistryFactory.getRegistry()
        .getExtensions(ContributorFactoryOSGi.createContributor(bundle));
  }

  private static boolean extendsOverlace(Bundle bundle) {
    URL plugin = bundle.getEntry("plugin.xml");
    if (plugin == null) {
      return false;
    }
    try (InputStream in = plugin.openStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).contains("org.overlace.");
    } catch (IOException unreadable) {
      return true;
    }
  }

  private static Optional<String> reason(Bundle bundle, FrameworkWiring framework) {
    if (bundle.getState() == Bundle.INSTALLED) {
      return Optional.of(unmet(bundle, framework));
    }
    if (extensions(bundle).length > 0) {
      return Optional.empty();
    }
    return Optional.of(
        bundle.getHeaders().get(Constants.BUNDLE_SYMBOLICNAME).contains("singleton")
            ? "its plugin.xml is malformed."
            : "its Bundle-SymbolicName must end in ;singleton:=true.");
  }

  private static String unmet(Bundle bundle, FrameworkWiring framework) {
    for (BundleRequirement need :
        bundle.adapt(BundleRevision.class).getDeclaredRequirements(null)) {
      if (!need.getDirectives().containsKey(Constants.RESOLUTION_DIRECTIVE)
          && framework.findProviders(need).isEmpty()) {
        return "it needs %s, which this release lacks."
            .formatted(need.getDirectives().get(Constants.FILTER_DIRECTIVE));
      }
    }
    return "a bundle that it needs cannot be used, or conflicts with another.";
  }
}
