package org.overlace.report;

import java.util.List;
import org.overlace.core.Location;

/**
 * Rows under a title.
 *
 * @param note a sentence about all of it, or nothing
 */
public record Table(String title, String note, List<String> columns, List<Row> rows) {
  /** The columns of a table that only lists values. */
  public static final List<String> LIST = List.of("Name", "Value", "Unit");

  /** The sign before a row. */
  public enum Sign {
    NONE,
    HOLDS,
    WARNS,
    FAILS
  }

  /** A row, with the place in the model that it is about. */
  public record Row(List<Cell> cells, Sign sign, Location location) {
    static Row of(String name, Cell value, String unit, Location location) {
      return new Row(List.of(Cell.of(name), value, Cell.of(unit)), Sign.NONE, location);
    }
  }

  static Table list(String title, List<Row> rows) {
    return new Table(title, "", LIST, rows);
  }

  public boolean isList() {
    return columns.equals(LIST);
  }

  public Table withRows(List<Row> some) {
    return new Table(title, note, columns, some);
  }
}
