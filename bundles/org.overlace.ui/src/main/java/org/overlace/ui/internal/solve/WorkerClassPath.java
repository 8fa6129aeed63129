package org.overlace.ui.internal.solve;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.IExtensionPoint;
import org.eclipse.core.runtime.RegistryFactory;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;
import org.overlace.language.Language;

/** The jars that a {@link Worker} needs: the language, every contribution, and what those use. */
final class WorkerClassPath {
  private WorkerClassPath() {}

  static String ofWorkbench() throws IOException {
    var bundles = new LinkedHashSet<Bundle>();
    addWithNeeds(FrameworkUtil.getBundle(Language.class), bundles);
    for (IExtensionPoint point :
        RegistryFactory.getRegistry().getExtensionPoints("org.overlace.core")) {
      for (IExtension extension : point.getExtensions()) {
        addWithNeeds(ContributorFactoryOSGi.resolve(extension.getContributor()), bundles);
      }
    }
    bundles.add(FrameworkUtil.getBundle(Worker.class));
    var entries = new ArrayList<String>();
    for (Bundle bundle : bundles) {
      FileLocator.getBundleFileLocation(bundle).ifPresent(file -> entries.add(file.toString()));
      for (String inner :
          Objects.toString(bundle.getHeaders().get(Constants.BUNDLE_CLASSPATH), ".")
              .split(",", -1)) {
        URL nested = inner.strip().equals(".") ? null : bundle.getEntry(inner.strip());
        if (nested != null) {
          entries.add(new File(FileLocator.toFileURL(nested).getPath()).toString());
        }
      }
    }
    return String.join(File.pathSeparator, entries);
  }

  private static void addWithNeeds(@Nullable Bundle bundle, Set<Bundle> bundles) {
    BundleWiring wiring = bundle == null ? null : bundle.adapt(BundleWiring.class);
    if (wiring != null && bundles.add(bundle)) {
      for (BundleWire wire : wiring.getRequiredWires(null)) {
        addWithNeeds(wire.getProvider().getBundle(), bundles);
      }
    }
  }
}
