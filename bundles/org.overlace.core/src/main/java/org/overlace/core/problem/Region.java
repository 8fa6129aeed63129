package org.overlace.core.problem;

import org.jspecify.annotations.Nullable;
import org.overlace.core.Location;
import org.overlace.core.ModelException;
import org.overlace.core.Words;
import org.overlace.core.internal.Selection;
import org.overlace.mesh.Mesh;

/**
 * Some cells, facets, edges and nodes of one part. It is never empty, and its arrays are sorted and
 * must not be changed.
 */
public final class Region {
  /** The group of every facet on a part's boundary, unless the mesh has its own of that name. */
  public static final String BOUNDARY = "boundary";

  private final Part part;
  private final String text;
  private final Location location;
  private final Selection selection;

  private Region(Part part, String text, Location location, Selection selection) {
    this.part = part;
    this.text = text;
    this.location = location;
    this.selection = selection;
  }

  /**
   * Selects a region.
   *
   * @param group the name of a group of the mesh, or null for all of its cells
   * @param text the region as the model writes it, for messages
   * @throws ModelException if the region is empty, or the group unknown; the message then suggests
   *     the nearest names and lists the groups
   */
  public static Region select(
      Part part,
      @Nullable String group,
      @Nullable Condition where,
      String text,
      Location location) {
    Selection selection = Selection.of(part, group, location);
    if (where != null) {
      selection = selection.where(part.mesh(), where);
    }
    if (selection.nodes().length == 0) {
      Mesh mesh = part.mesh();
      throw new ModelException(
          location,
          "The region '%s' is empty. Part '%s' spans %s to %s."
              .formatted(
                  text,
                  part.name(),
                  Words.vector(mesh.min(), mesh.dimension()),
                  Words.vector(mesh.max(), mesh.dimension())));
    }
    return new Region(part, text, location, selection);
  }

  public Part part() {
    return part;
  }

  public String text() {
    return text;
  }

  public Location location() {
    return location;
  }

  public int[] cells() {
    return selection.cells();
  }

  /** Facet keys, as {@link Mesh#facet} makes them. */
  public int[] facets() {
    return selection.facets();
  }

  /** Edge keys, as {@link Mesh#edge} makes them. */
  public int[] edges() {
    return selection.edges();
  }

  /** Every node of the region: those of its cells, facets and edges, and its single points. */
  public int[] nodes() {
    return selection.nodes();
  }

  public boolean isWholePart() {
    return cells().length == part.mesh().cellCount();
  }
}
