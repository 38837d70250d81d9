package org.sbmlsens.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sbmlsens.diagnostic.Diagnostic;
import org.sbmlsens.study.Sensitivities;
import org.sbmlsens.study.Sensitivity;
import org.sbmlsens.study.Sensitivity.Status;

/** What the structure proves, and what the paths show, reaches the rows and the diagnostics. */
class QuestionsTest {
  private static Diagnostic only(Sensitivities answer, String code) {
    List<Diagnostic> found =
        answer.diagnostics().stream().filter(each -> each.code().equals(code)).toList();
    assertEquals(1, found.size(), answer.diagnostics()::toString);
    return found.get(0);
  }

  @Test
  void aConservedTotalIsZeroForARateAndOneForAnInitialValue() {
    Bench flip =
        new Bench.Model()
            .species("A", 20)
            .species("B", 0)
            .parameter("k", 3)
            .conversion("k * A", "A", "B")
            .conversion("B", "B", "A")
            .bench();
    List<Sensitivity> rows = flip.run("observe A+B parameter k,A").results();
    assertEquals(Status.ZERO, rows.get(0).status());
    assertEquals(1, rows.get(1).sensitivity(), 4.5 * rows.get(1).standardError());
  }

  @Test
  void aStaircaseHasNoSlopeButAFiniteChange() {
    Bench capped = Bench.queue("piecewise(50, M < 2.5 * a, 0)");
    Sensitivities answer = capped.run("time 0,1 parameter a,s precision 30%");
    assertEquals(
        List.of(Status.ZERO, Status.UNRESOLVED, Status.ZERO, Status.OK),
        answer.results().stream().map(Sensitivity::status).toList());
    assertEquals("a", only(answer, "staircase").element());
    // From 2 to 3 places, and the queue is nearly always full.
    assertEquals(2.5, capped.first("parameter a step 0.4 paths 2000").sensitivity(), 0.15);
  }

  /** Nothing happens before time 0.9, so the samples fork there. */
  @Test
  void cappedPassagesAreCountedByLeaves() {
    Bench late =
        new Bench.Model()
            .species("M", 0)
            .species("Busy", 0)
            .parameter("a", 10)
            .reaction("a * (time > 0.9)", "M", 1)
            .reaction("5000", "Busy", 1)
            .bench();
    Sensitivities answer =
        late.run(
            "observe M observe first(M>0) observe Busy>0 precision 1% paths 2000 method cfd-guided");
    Matcher share = Pattern.compile("([\\d.]+)%").matcher(only(answer, "first-capped").message());
    assertTrue(share.find());
    assertEquals(100 / Math.E, Double.parseDouble(share.group(1)), 4);
  }

  /** The first arrival comes after time 1 with a chance of 1 / e. */
  @ParameterizedTest
  @ValueSource(strings = {"cfd", "girsanov"})
  void theShareOfCappedPassagesIsReported(String method) {
    Sensitivities answer =
        Bench.queue("a").run("observe first(M>0)/2 parameter a paths 10000 method " + method);
    Matcher share = Pattern.compile("([\\d.]+)%").matcher(only(answer, "first-capped").message());
    assertTrue(share.find());
    assertEquals(100 / Math.E, Double.parseDouble(share.group(1)), 2.2);
  }
}
