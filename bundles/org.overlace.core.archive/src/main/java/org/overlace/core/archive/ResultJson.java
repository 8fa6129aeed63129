package org.overlace.core.archive;

import com.google.gson.GsonBuilder;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;

/** The records of results as JSON. */
public final class ResultJson {
  private ResultJson() {}

  /** JSON has no number that is not finite, so such a one is written as a string. */
  private static final class AnyDouble extends TypeAdapter<Double> {
    @Override
    public void write(JsonWriter out, Double value) throws IOException {
      if (Double.isFinite(value)) {
        out.value(value.doubleValue());
      } else {
        out.value(value.toString());
      }
    }

    @Override
    public Double read(JsonReader in) throws IOException {
      return Double.valueOf(in.nextString());
    }
  }

  public static GsonBuilder builder() {
    TypeAdapter<Double> doubles = new AnyDouble().nullSafe();
    return new GsonBuilder()
        .disableHtmlEscaping()
        .registerTypeAdapter(Double.class, doubles)
        .registerTypeAdapter(double.class, doubles);
  }
}
