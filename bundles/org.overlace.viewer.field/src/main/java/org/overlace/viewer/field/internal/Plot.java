package org.overlace.viewer.field.internal;

import org.overlace.viewer.field.internal.render.Shading;
import org.overlace.viewer.field.internal.render.Surface;

/** A field that is ready to be drawn. The unit is empty for a pure number. */
record Plot(Surface surface, Shading shading, String title, String unit) {}
