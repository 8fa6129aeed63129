package org.overlace.core.enrich;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What one enrichment adds to a part. It is immutable. */
public final class Detail {
  private final List<LocalSpace> spaces;
  private final @Nullable Cut cut;
  private final @Nullable Gauge gauge;
  private final @Nullable Microstructure microstructure;

  private Detail(
      List<LocalSpace> spaces,
      @Nullable Cut cut,
      @Nullable Gauge gauge,
      @Nullable Microstructure microstructure) {
    this.spaces = List.copyOf(spaces);
    this.cut = cut;
    this.gauge = gauge;
    this.microstructure = microstructure;
  }

  public static Detail of(LocalSpace... spaces) {
    return of(List.of(spaces));
  }

  public static Detail of(List<LocalSpace> spaces) {
    return new Detail(spaces, null, null, null);
  }

  /** The same with a surface that cuts cells. */
  public Detail cutBy(Cut surface) {
    return new Detail(spaces, surface, gauge, microstructure);
  }

  /** The same with figures for reports. */
  public Detail measuredBy(Gauge figures) {
    return new Detail(spaces, cut, figures, microstructure);
  }

  /** The same with a material and a quadrature of its own. */
  public Detail madeOf(Microstructure fine) {
    return new Detail(spaces, cut, gauge, fine);
  }

  public List<LocalSpace> spaces() {
    return spaces;
  }

  public Optional<Cut> cut() {
    return Optional.ofNullable(cut);
  }

  public Optional<Gauge> gauge() {
    return Optional.ofNullable(gauge);
  }

  public Optional<Microstructure> microstructure() {
    return Optional.ofNullable(microstructure);
  }
}
