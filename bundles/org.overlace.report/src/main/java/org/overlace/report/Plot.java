package org.overlace.report;

import java.util.ArrayList;
import java.util.List;
import org.overlace.core.Location;

/**
 * Curves over the same abscissae.
 *
 * @param labels a word for each abscissa, where those only count the points; else empty
 * @param hasMarkers whether each point is a result of its own, and not a sample of a smooth curve
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Plot(
    String title,
    Axis horizontal,
    Axis vertical,
    double[] abscissae,
    List<String> labels,
    List<Curve> curves,
    boolean hasMarkers) {

  /** An axis. One that is to be logarithmic is linear unless all its values are positive. */
  public record Axis(String title, boolean isLogarithmic) {}

  /**
   * A value for each abscissa; NaN where it has a gap.
   *
   * @param isBackdrop whether it is drawn pale and broad, under the others
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Curve(String name, double[] values, boolean isBackdrop) {}

  public Plot withLogarithmicAxes(boolean both) {
    return new Plot(
        title,
        new Axis(horizontal.title(), both),
        new Axis(vertical.title(), both),
        abscissae,
        labels,
        curves,
        hasMarkers);
  }

  /** Its numbers, with a column for each curve. */
  public Table table() {
    var columns = new ArrayList<>(List.of(horizontal.title()));
    curves.forEach(
        curve ->
            columns.add(
                curves.size() == 1 ? vertical.title() : curve.name() + ": " + vertical.title()));
    var rows = new ArrayList<Table.Row>();
    for (int point = 0; point < abscissae.length; point++) {
      var cells =
          new ArrayList<>(
              List.of(labels.isEmpty() ? Cell.of(abscissae[point]) : Cell.of(labels.get(point))));
      for (Curve curve : curves) {
        cells.add(
            Double.isNaN(curve.values()[point]) ? Cell.EMPTY : Cell.of(curve.values()[point]));
      }
      rows.add(new Table.Row(cells, Table.Sign.NONE, Location.NONE));
    }
    return new Table(title, "", columns, rows);
  }
}
