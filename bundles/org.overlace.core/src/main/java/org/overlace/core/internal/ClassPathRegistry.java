package org.overlace.core.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.jar.Manifest;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;

/** An extension registry without OSGi, fed with each {@code plugin.xml} on the class path. */
public final class ClassPathRegistry {
  private ClassPathRegistry() {}

  public static IExtensionRegistry create(Consumer<String> problems) {
    var token = new Object();
    IExtensionRegistry registry = RegistryFactory.createRegistry(null, token, null);
    for (URL url : pluginFiles()) {
      try (InputStream xml = url.openStream()) {
        String name = bundleName(url);
        // Eclipse's own bundles extend points that exist only in a running platform.
        if (!name.startsWith("org.eclipse.")
            && !registry.addContribution(
                xml, ContributorFactorySimple.createContributor(name), false, name, null, token)) {
          problems.accept("Bundle " + name + " is malformed or is there twice: " + url);
        }
      } catch (IOException unreadable) {
        problems.accept(url + " cannot be used: " + unreadable.getMessage());
      }
    }
    return registry;
  }

  private static List<URL> pluginFiles() {
    try {
      return Collections.list(ClassPathRegistry.class.getClassLoader().getResources("plugin.xml"));
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  private static String bundleName(URL pluginFile) throws IOException {
    try (InputStream in = new URL(pluginFile, "META-INF/MANIFEST.MF").openStream()) {
      String header = new Manifest(in).getMainAttributes().getValue("Bundle-SymbolicName");
      if (header == null) {
        throw new IOException("its manifest has no Bundle-SymbolicName");
      }
      return header.split(";", 2)[0].strip();
    }
  }
}
