package org.sbmlsens.internal.importer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReversibleSplitTest {
  private static Sketch model() {
    return new Sketch()
        .amount("A", 5)
        .amount("B", 3)
        .parameter("kf", 2)
        .parameter("kr", 7)
        .parameter("f", 0.25);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      kf * A - kr * B; 10; 21
      4 * (kf * A - kr * B) / (A + B); 5; 10.5
      kf * A + -(kr * B); 10; 21
      kf * A + -1 * kr * B; 10; 21
      -(kr * B - kf * A); 10; 21
      -2 * (B - A); 10; 6
      kf * A - (kr * B - 1) + 2; 13; 21
      (1 - f) * (kf * A - kr * B); 7.5; 15.75
      kf * A * (1 - B / (A * 4)); 10; 1.5
      kf * A - kr * B * (B - 1); 10; 42
      (A - 1) * (kf * A - kr * B); 40; 84
      2 * net; 20; 42
      massAction(kf, A, kr, B); 10; 21
      """)
  void splitsAtTheOutermostDifference(String law, double forward, double backward) {
    Sketch sketch = model().parameter("net", 0).rule("net", "kf * A - kr * B");
    Imported model =
        sketch
            .function("massAction", "lambda(a, x, b, y, a * x - b * y)")
            .reaction("A <-> B", law)
            .load();
    assertEquals(List.of(forward, backward), model.propensities());
    assertEquals(Map.of("A", -1.0, "B", 1.0), model.changes(0));
    assertEquals(Map.of("A", 1.0, "B", -1.0), model.changes(1));
    assertTrue(model.says("reversible-split"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "kf * A",
        "-kf * A - B",
        "kf * A * (A - 1) / 2",
        "kf * B * (-2 + B)",
        "kf * A * A - kf * A",
        "kf * A * (1 - f)",
        "kf * A^3 - A^2 * B",
        "kf * A / (kr - B)",
        "exp(A - B)"
      })
  void leavesWholeWhatIsNoNetRate(String law) {
    Imported model = model().reaction("A <-> B", law).load();
    assertEquals(List.of(model.observe("R1")), model.propensities());
    assertTrue(model.says("reversible-whole"));
  }

  @Test
  void neverSplitsAnIrreversibleLawOrWhenAskedNotTo() {
    assertEquals(List.of(2.0), model().reaction("A -> B", "A - B").load().propensities());
    ImportOptions net = new ImportOptions(null, false, Map.of());
    assertEquals(List.of(2.0), model().reaction("A <-> B", "A - B").load(net).propensities());
  }

  @Test
  void doesNotWriteOutRulesThatDoubleAtEachStep() {
    Sketch sketch = model().parameter("r0", 0).rule("r0", "B");
    for (int i = 1; i <= 80; i++) {
      sketch.parameter("r" + i, 0).rule("r" + i, "(r" + (i - 1) + " + r" + (i - 1) + ") / 2");
    }
    Imported model = sketch.reaction("A <-> B", "A - r80").load();
    assertEquals(List.of(5.0, 3.0), model.propensities());
    assertTrue(model.says("rules-not-inlined"));
  }

  @Test
  void splitChannelsAddUpToTheLaw() {
    Random random = new Random(1);
    int splits = 0;
    for (int i = 0; i < 400; i++) {
      String law = randomLaw(random, 4, "A", "B", "B", "kf", "kr", "helper", "2", "1");
      Sketch sketch =
          model().parameter("helper", 0).rule("helper", randomLaw(random, 2, "A", "B", "f"));
      sketch.model.getSpecies("A").setInitialAmount(random.nextDouble(1, 9));
      sketch.model.getSpecies("B").setInitialAmount(random.nextDouble(1, 9));
      Imported model = sketch.reaction("A <-> B", law).load(10);
      List<Double> rates = model.propensities();
      double forward = rates.get(0);
      double backward = rates.size() == 2 ? rates.get(1) : 0;
      double rounding = 1e-9 * (1 + Math.abs(forward) + Math.abs(backward));
      assertEquals(10 * model.observe("R1"), forward - backward, rounding, law);
      splits += rates.size() - 1;
    }
    assertTrue(splits > 100, splits + " laws split");
  }

  private static String randomLaw(Random random, int depth, String... leaves) {
    if (depth == 0 || random.nextInt(8) == 0) {
      return leaves[random.nextInt(leaves.length)];
    }
    String a = randomLaw(random, depth - 1, leaves);
    String b = randomLaw(random, depth - 1, leaves);
    return switch (random.nextInt(6)) {
      case 0 -> "(" + a + " + " + b + ")";
      case 1, 2 -> "(" + a + " - " + b + ")";
      case 3 -> "(" + a + " * " + b + ")";
      case 4 -> "(" + a + " / (-1 - " + b + "^2))";
      default -> "(-" + a + ")";
    };
  }
}
