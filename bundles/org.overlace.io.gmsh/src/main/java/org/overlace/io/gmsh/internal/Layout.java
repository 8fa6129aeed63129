package org.overlace.io.gmsh.internal;

/** The sections that differ between versions of the format. */
interface Layout {
  /** Reads the body of a section, and answers false, having read nothing, if it is not known. */
  boolean read(String section);
}
