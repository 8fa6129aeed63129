package org.overlace.core.archive.internal;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.overlace.runtime.Work;

/** Writes arrays as little-endian entries of a ZIP, and names them. */
public final class ArrayWriter implements Closeable {
  /** The name of an array without entries, which takes no room. */
  static final String EMPTY = "";

  private static final int BLOCK = 1 << 18;

  private final ZipOutputStream zip;
  private final Work work;
  private final ByteBuffer buffer = ByteBuffer.allocate(BLOCK).order(ByteOrder.LITTLE_ENDIAN);
  private int entries;

  private interface Slice {
    void put(int from, int count);
  }

  private interface Sink {
    void take(byte[] bytes, int from, int length) throws IOException;
  }

  public ArrayWriter(OutputStream stream, Work work) {
    zip = new ZipOutputStream(new BufferedOutputStream(stream, BLOCK));
    this.work = work;
  }

  public void text(String name, String text) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(text.getBytes(StandardCharsets.UTF_8));
  }

  String doubles(double[] values) throws IOException {
    return entry(
        "f64",
        values.length,
        Double.BYTES,
        (from, count) -> buffer.asDoubleBuffer().put(values, from, count));
  }

  String floats(float[] values) throws IOException {
    return entry(
        "f32",
        values.length,
        Float.BYTES,
        (from, count) -> buffer.asFloatBuffer().put(values, from, count));
  }

  String ints(int[] values) throws IOException {
    return entry(
        "i32",
        values.length,
        Integer.BYTES,
        (from, count) -> buffer.asIntBuffer().put(values, from, count));
  }

  String longs(long[] values) throws IOException {
    return entry(
        "i64",
        values.length,
        Long.BYTES,
        (from, count) -> buffer.asLongBuffer().put(values, from, count));
  }

  /** Fields hardly compress, and trying would take longer than many a solve. */
  private String entry(String type, int length, int bytes, Slice slice) throws IOException {
    if (length == 0) {
      return EMPTY;
    }
    var checksum = new CRC32();
    inBlocks(length, bytes, slice, checksum::update);
    var entry = new ZipEntry("arrays/" + entries++ + "." + type);
    entry.setMethod(ZipEntry.STORED);
    entry.setSize((long) length * bytes);
    entry.setCrc(checksum.getValue());
    zip.putNextEntry(entry);
    inBlocks(length, bytes, slice, zip::write);
    return entry.getName();
  }

  private void inBlocks(int length, int bytes, Slice slice, Sink sink) throws IOException {
    for (int from = 0; from < length; from += BLOCK / bytes) {
      work.checkCancelled();
      int count = Math.min(BLOCK / bytes, length - from);
      slice.put(from, count);
      sink.take(buffer.array(), 0, count * bytes);
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
