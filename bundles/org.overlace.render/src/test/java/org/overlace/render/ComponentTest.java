package org.overlace.render;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.overlace.core.keys.Dimension;
import org.overlace.core.result.Quantity;

class ComponentTest {
  private static final Quantity VECTOR =
      Quantity.stored("u", Quantity.VECTOR, Dimension.LENGTH, "", 0);
  private static final Quantity TENSOR =
      Quantity.stored("s", Quantity.TENSOR, Dimension.STRESS, "", 0);

  private static List<String> titles(Quantity quantity, int dimension) {
    return Component.of(quantity, dimension).stream().map(Component::title).toList();
  }

  @Test
  void componentsThatVanishInThePlaneAreNotOffered() {
    assertEquals(List.of("|u|", "u.x", "u.y"), titles(VECTOR, 2));
    assertEquals(List.of("|u|", "u.x", "u.y", "u.z"), titles(VECTOR, 3));
    assertEquals(List.of("s.xx", "s.yy", "s.zz", "s.xy"), titles(TENSOR, 2));
  }

  @Test
  void aVectorIsPlottedByItsLengthOrByAComponent() {
    List<Component> components = Component.of(VECTOR, 3);
    assertEquals(7, components.get(0).value(new double[] {2, 3, 6}));
    assertEquals(3, components.get(2).value(new double[] {2, 3, 6}));
  }
}
