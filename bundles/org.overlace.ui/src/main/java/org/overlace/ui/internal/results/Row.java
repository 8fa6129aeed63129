package org.overlace.ui.internal.results;

import java.util.List;
import org.overlace.core.Location;

/** A line of the table, or with children the heading of a section. */
record Row(
    String name, String value, String unit, Mark mark, Location location, List<Row> children) {

  /** The icon before a row. */
  enum Mark {
    NONE,
    HOLDS,
    FAILS
  }

  static Row of(String name, String value, String unit, Location location) {
    return new Row(name, value, unit, Mark.NONE, location, List.of());
  }

  static Row section(String title, List<Row> children) {
    return new Row(title, "", "", Mark.NONE, Location.NONE, children);
  }
}
