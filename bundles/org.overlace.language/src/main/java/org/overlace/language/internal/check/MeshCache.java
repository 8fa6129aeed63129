package org.overlace.language.internal.check;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.overlace.mesh.Mesh;

/** The meshes that were made last, by the recipe of each. They give way when memory is short. */
public final class MeshCache {
  private static final int CAPACITY = 32;

  private final Map<String, SoftReference<Mesh>> meshes =
      new LinkedHashMap<>(CAPACITY, 0.75f, true);

  /** The mesh of a recipe. It is made outside the lock, so that a slow read blocks nobody. */
  Mesh get(String recipe, Supplier<Mesh> maker) {
    synchronized (meshes) {
      SoftReference<Mesh> reference = meshes.get(recipe);
      Mesh known = reference == null ? null : reference.get();
      if (known != null) {
        return known;
      }
    }
    Mesh mesh = maker.get();
    synchronized (meshes) {
      meshes.put(recipe, new SoftReference<>(mesh));
      if (meshes.size() > CAPACITY) {
        meshes.remove(meshes.keySet().iterator().next());
      }
    }
    return mesh;
  }
}
