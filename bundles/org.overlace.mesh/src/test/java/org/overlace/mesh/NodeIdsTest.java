package org.overlace.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NodeIdsTest {
  @Test
  void itFindsWhatAMapFindsInEveryScope() {
    var random = new Random(1);
    var ids = new NodeIds();
    int node = 0;
    for (int scope = 0; scope < 200; scope++) {
      var expected = new HashMap<Long, Integer>();
      long id = random.nextInt(20);
      for (int step = 0; step < 20; step++) {
        id = random.nextInt(6) == 0 ? random.nextInt(40) : id + 1;
        if (expected.putIfAbsent(id, node) == null) {
          ids.put(id, node++);
        }
      }
      for (long wanted = -1; wanted < 70; wanted++) {
        assertEquals(expected.getOrDefault(wanted, -1), ids.get(wanted));
      }
      ids.clear();
    }
  }
}
