package org.overlace.ui.editor.internal;

import java.util.Locale;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.overlace.language.ide.Category;

/** The icon of each category, and those of the editor's own actions. */
public final class Icons {
  private Icons() {}

  public static Image of(Category category) {
    return named(category.name().toLowerCase(Locale.ROOT));
  }

  public static Image named(String name) {
    String key = Icons.class.getName() + "." + name;
    ImageRegistry registry = JFaceResources.getImageRegistry();
    if (registry.getDescriptor(key) == null) {
      registry.put(
          key,
          ResourceLocator.imageDescriptorFromBundle(Icons.class, "icons/" + name + ".svg")
              .orElseThrow());
    }
    return registry.get(key);
  }
}
