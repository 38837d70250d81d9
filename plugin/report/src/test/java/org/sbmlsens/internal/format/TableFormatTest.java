package org.sbmlsens.internal.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sbmlsens.internal.format.Results.result;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sbmlsens.diagnostic.Diagnostic;
import org.sbmlsens.study.Sensitivity;
import org.sbmlsens.study.Sensitivity.Status;

class TableFormatTest {
  @Test
  void ranksRoundsAndMarks() {
    List<Sensitivity> results =
        List.of(
            result("rare", "", 1, 0, Double.NaN, Status.UNRESOLVED),
            result("small", 1, 0.0123, 0.05),
            result("apart", "", 1, 0, 0, Status.ZERO),
            result("k", "decay", 1, -31.8072, 0.42, Status.OK),
            result("slow", "", 1, 5.123, 4, Status.UNCONVERGED));
    assertEquals(
        """
          parameter  value  normalized  sensitivity    95% interval
          k (decay)      2      -6.36        -31.8   -32.2 to -31.4
          slow           2       1.0           5             1 to 9  unconverged
          small          2       0.002         0.01   -0.04 to 0.06  ~0
          rare           2       ?             ?                     unresolved
          zero, by the network's structure: apart
        """
            .lines()
            .toList(),
        table(results, 200).lines().filter(line -> line.startsWith("  ")).toList());
  }

  @Test
  void aLongTableKeepsTheLargestAndTheLastTimeAndSaysSo() {
    List<Sensitivity> results = new ArrayList<>();
    for (int parameter = 1; parameter <= 300; parameter++) {
      for (int time = 0; time <= 20; time++) {
        results.add(result("k" + parameter + "_", 1000 + time, parameter, 0.1));
      }
    }
    String table = table(results, 200);
    assertTrue(table.lines().count() < 220, table);
    assertTrue(table.contains("k300_") && table.contains("1020") && table.contains("--all"), table);
    assertTrue(table.contains("and 234 more parameters") && table.contains("3 of 21 times"), table);
    assertFalse(table.contains("k1_"), table);

    String whole = table(results, Integer.MAX_VALUE);
    assertEquals(results.size(), whole.lines().filter(line -> line.contains(" to ")).count());
    assertFalse(whole.contains("--all"));
  }

  @Test
  void showsTheNameBeforeAUuid() {
    assertEquals("kf (mw0f1e..)", Labels.of("mw0f1e2d3c_4b5a_6978_8796_a5b4c3d2e1f0", "kf"));
    assertEquals("r1.kf", Labels.of("r1.kf", "kf"));
  }

  @Test
  void aNameCannotDriveTheTerminal() {
    String table = table(List.of(result("k", "a\u001b[2J\nb", 1, 1, 0.1, Status.OK)), 200);
    assertTrue(table.contains("k (a [2J b)"), table);
  }

  @Test
  void foldsDiagnosticsOfOneKind() {
    List<Diagnostic> diagnostics =
        List.of(
            Diagnostic.warning("rounded", "A", "A is rounded."),
            Diagnostic.notice("units", null, "Units are assumed."),
            Diagnostic.warning("rounded", "B", "B is rounded."),
            Diagnostic.warning("rounded", "C", "C is rounded."));
    assertEquals(
        """
        warning [rounded]: A is rounded. (And 2 more like it: B, C; --all lists them.)
        notice [units]: Units are assumed.
        """,
        DiagnosticLines.folded(diagnostics));
    assertEquals(4, DiagnosticLines.each(diagnostics).lines().count());
  }

  private static String table(List<Sensitivity> results, int rows) {
    return TableFormat.of(Results.run(results), rows);
  }
}
