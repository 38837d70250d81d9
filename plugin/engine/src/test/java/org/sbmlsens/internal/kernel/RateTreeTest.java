package org.sbmlsens.internal.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RateTreeTest {
  @Property(seed = "1", tries = 60)
  void findsWhatALinearSearchFinds(@ForAll @IntRange(min = 1, max = 700) int size) {
    Random random = new Random(size);
    RateTree tree = new RateTree(size);
    double[] rates = new double[size];
    for (int round = 0; round < 3; round++) {
      for (int change = 0; change < size / 2 + 1; change++) {
        int index = random.nextInt(size);
        rates[index] = random.nextInt(4);
        tree.set(index, rates[index]);
      }
      double total = tree.total();
      double edge = 0;
      for (int i = 0; i < size; edge += rates[i++]) {
        if (rates[i] > 0) {
          assertEquals(i, tree.find(edge + 0.5));
          assertEquals(0.5, tree.remainder());
        }
      }
      assertEquals(edge, total);
    }
  }

  @Test
  void aHugeRateLeavesNoTrace() {
    RateTree tree = new RateTree(100);
    tree.set(7, 1e-6);
    tree.set(93, 1e18);
    tree.total();
    tree.set(93, 0);
    assertEquals(1e-6, tree.total());
  }
}
