package org.overlace.io.gmsh.internal;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Writes a unit square of two triangles, with one side, in any version and encoding. */
final class Square {
  private static final int[] NODES = {10, 20, 35, 7};
  private static final double[][] POINTS = {{0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}};

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final boolean binary;
  private final ByteOrder order;
  private final int width;

  /** The encoding is "text", "little" or "big". */
  Square(String version, String encoding, int width) {
    this.width = width;
    binary = !encoding.equals("text");
    order = encoding.equals("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    text(
        "$Comments\n$Nodes\n$EndComments\n$MeshFormat\n"
            + version
            + (binary ? " 1 " : " 0 ")
            + width
            + "\n");
    if (binary) {
      integers(1);
    }
    text("\n$EndMeshFormat\n$PhysicalNames\n1\n2 9 \"Tôle d'acier (1)\"\n$EndPhysicalNames\n");
    if (version.startsWith("2")) {
      flatNodes();
      flatElements();
    } else {
      entities();
      blocks(version.equals("4"));
    }
    text("\n$EndElements\n");
  }

  byte[] bytes() {
    return bytes.toByteArray();
  }

  private void flatNodes() {
    text("$Nodes\n4\n");
    for (int node = 0; node < 4; node++) {
      integers(NODES[node]).reals(POINTS[node]).end();
    }
  }

  private void flatElements() {
    text("\n$EndNodes\n$Elements\n5\n");
    flatElement(1, 1, 5, 10, 20);
    flatElement(2, 2, 5, 10, 20, 35);
    flatElement(3, 2, 9, 10, 20, 35);
    flatElement(4, 2, 5, 10, 35, 7);
    flatElement(5, 2, 9, 10, 35, 7);
  }

  private void flatElement(int id, int type, int group, int... nodes) {
    integers(binary ? new int[] {type, 1, 2, id} : new int[] {id, type, 2});
    integers(group, 1).integers(nodes).end();
  }

  private void entities() {
    text("$Entities\n");
    sizes(0, 1, 1, 0).end();
    integers(1).reals(0, 0, 0, 1, 0, 0).sizes(1).integers(-5).sizes(0).end();
    integers(3).reals(0, 0, 0, 1, 1, 0).sizes(2).integers(5, 9).sizes(1).integers(1).end();
    text("\n$EndEntities\n$Nodes\n");
  }

  private void blocks(boolean early) {
    if (early) {
      sizes(1, 4).end().integers(3, 2, 1).sizes(4).end();
      IntStream.range(0, 4)
          .forEach(node -> integers(NODES[node]).reals(POINTS[node]).reals(8, 9).end());
      text("\n$EndNodes\n$Elements\n");
      sizes(2, 3).end().integers(1, 1, 1).sizes(1).end().integers(1, 10, 20).end();
      integers(3, 2, 2).sizes(2).end().integers(2, 10, 20, 35).end().integers(4, 10, 35, 7).end();
    } else {
      sizes(1, 4, 7, 35).end().integers(2, 3, 1).sizes(4).end().sizes(NODES).end();
      IntStream.range(0, 4).forEach(node -> reals(POINTS[node]).reals(8, 9).end());
      text("\n$EndNodes\n$Elements\n");
      sizes(2, 3, 1, 4).end().integers(1, 1, 1).sizes(1).end().sizes(1, 10, 20).end();
      integers(2, 3, 2).sizes(2).end().sizes(2, 10, 20, 35).end().sizes(4, 10, 35, 7).end();
    }
  }

  private void text(String text) {
    bytes.writeBytes(text.getBytes(StandardCharsets.UTF_8));
  }

  private Square end() {
    text(binary ? "" : "\n");
    return this;
  }

  private Square integers(int... values) {
    IntStream.of(values).forEach(value -> put(value, buffer(4).putInt(value)));
    return this;
  }

  private Square sizes(int... values) {
    if (width == 4) {
      return integers(values);
    }
    IntStream.of(values).forEach(value -> put(value, buffer(8).putLong(value)));
    return this;
  }

  private Square reals(double... values) {
    Arrays.stream(values).forEach(value -> put(value, buffer(8).putDouble(value)));
    return this;
  }

  private ByteBuffer buffer(int size) {
    return ByteBuffer.allocate(size).order(order);
  }

  private void put(Number value, ByteBuffer packed) {
    if (binary) {
      byte[] content = new byte[packed.position()];
      packed.get(0, content);
      bytes.writeBytes(content);
    } else {
      text(value + " ");
    }
  }
}
