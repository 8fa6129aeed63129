package org.overlace.core.internal.results;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.overlace.core.enrich.Gauge;
import org.overlace.core.internal.PartModel;
import org.overlace.core.internal.enrich.Details;
import org.overlace.core.internal.enrich.EnrichedSpace;
import org.overlace.core.internal.system.Statics;
import org.overlace.runtime.Lazy;

/** The figures of a result's enrichments. Each gauge is read when it is first asked. */
final class Readings {
  private final Map<String, Lazy<Gauge.Reading>> byName = new HashMap<>();

  Readings(Statics statics, double[] unknowns) {
    for (PartModel part : statics.system().model().parts()) {
      if (part.body().space() instanceof EnrichedSpace space) {
        for (Details.Entry entry : space.details().entries()) {
          entry
              .detail()
              .gauge()
              .ifPresent(
                  gauge ->
                      byName.put(
                          entry.enrichment().name(),
                          new Lazy<>(
                              () ->
                                  gauge.read(
                                      new SolvedPart(
                                          statics, part.body(), space, entry.cut(), unknowns)))));
        }
      }
    }
  }

  /** Empty if no enrichment of that name has figures. */
  OptionalDouble find(String owner, String name, double @Nullable [] place) {
    Lazy<Gauge.Reading> reading = byName.get(owner);
    return reading == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(reading.get().figure(name, place));
  }
}
