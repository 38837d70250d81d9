package org.sbmlsens.internal.ensemble;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sbmlsens.diagnostic.RefusalException;
import org.sbmlsens.study.Question.Kernel;

class EventsTest {
  private final Sketch model =
      new Sketch("events").species("X", 0).reaction("1", "X 1").discrete("a", 1).discrete("b", 0);

  @Test
  void anEventFiresAtItsExactTime() {
    model.event("time >= 1 / 3", "a = time");
    assertAtTheEnd(1 / 3.0, 0);
  }

  @Test
  void anEventMayWindItsOwnClock() {
    model.event("time - b >= 0.75", "b = time").event("time - b >= 0.5", "a = a + 1");
    Samples samples = model.paths(Kernel.AUTO, 20, "a, b, X", 5.2);
    assertEquals(8, samples.value(19, 0, 0, 0));
    assertEquals(4.5, samples.value(19, 0, 0, 1), 1e-12);
  }

  @Test
  void aDelayedEventTakesItsValuesAsAsked() {
    model
        .event("time >= 1", "a = time", "delay 2")
        .event("time >= 1", "b = time", "delay 2", "late");
    assertAtTheEnd(1, 3);
  }

  @Test
  void onlyAPersistentEventOutlivesItsTrigger() {
    model.event("time > 1 && time < 2", "a = 5", "delay 2");
    model.event("time > 1 && time < 2", "b = 5", "delay 2", "fleeting");
    assertAtTheEnd(5, 0);
  }

  @Test
  void theInitialValueDecidesAtTimeZero() {
    model.event("time >= 0", "a = 5").event("time >= 0", "b = 5", "armed");
    assertAtTheEnd(1, 5);
  }

  @Test
  void theHighestPriorityGoesFirst() {
    model.event("time >= 1", "a = a + 1", "priority 1", "late");
    model.event("time >= 1", "a = a * 10", "priority 2", "late");
    assertAtTheEnd(11, 0);
  }

  @Test
  void eventsSetEachOtherOff() {
    model.event("time >= 1", "a = 2").event("a > 1", "b = time");
    assertAtTheEnd(2, 1);
  }

  @Test
  void aRateRuleSetsOffAnEventWhereItCrosses() {
    model.rateRule("v", 1, "v").event("v > 2", "b = time");
    assertEquals(Math.log(2), model.paths(Kernel.AUTO, 1, "b, X", 5.0).value(0, 0, 0, 0), 1e-6);
  }

  /** This fails by chance once in 150,000. */
  @Test
  void tiesAreDrawnFairly() {
    model.event("time >= 1", "b = 1", "priority 1").event("time >= 1", "b = -1", "priority 1");
    Samples samples = model.paths(Kernel.AUTO, 900, "b, X", 2.0);
    double sum = 0;
    for (int i = 0; i < samples.count(); i++) {
      sum += samples.value(i, 0, 0, 0);
    }
    assertEquals(0, sum, 4.5 * 30);
  }

  @Test
  void anEventMayFireInOnePathOfAPair() {
    model.event("time >= 1 && k > 1", "X = X + 100");
    Samples samples =
        model
            .on(Kernel.AUTO, null, "X", 5.0)
            .run(new Design.Paired("cfd", 0, 0.9, 1.1, false), 1, 0, 50, () -> false);
    for (int i = 0; i < 50; i++) {
      assertEquals(
          100, samples.value(i, Samples.UPPER, 0, 0) - samples.value(i, Samples.LOWER, 0, 0));
    }
  }

  @Test
  void anEndlessCascadeNamesItsEvents() {
    model.event("time >= 1", "b = 1").event("b > 0", "b = -1").event("b < 0", "b = 1");
    RefusalException refusal =
        assertThrows(RefusalException.class, () -> model.paths(Kernel.AUTO, 1, "X", 5.0));
    assertEquals("endless-events", refusal.diagnostic().code());
    assertTrue(refusal.getMessage().contains(": e1, e2."), refusal.getMessage());
  }

  private void assertAtTheEnd(double a, double b) {
    for (Kernel kernel : List.of(Kernel.SCALAR, Kernel.SPARSE, Kernel.REFERENCE)) {
      Samples samples = model.paths(kernel, 3, "a, b, X", 5.0);
      assertEquals(List.of(a, b), List.of(samples.value(2, 0, 0, 0), samples.value(2, 0, 0, 1)));
    }
  }
}
