package org.sbmlsens.internal.markup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sbmlsens.internal.importer.Samples.LEVEL_ONE;
import static org.sbmlsens.internal.importer.Sbml.assertRefused;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sbmlsens.internal.importer.Imported;

class LevelOneTest {
  private static String withRule(String formula) {
    return LEVEL_ONE.replace("2 * X", formula);
  }

  @Test
  void rulesLawsAndStoichiometriesAreRead() {
    Imported model = Imported.from(LEVEL_ONE);
    assertEquals(List.of(80.0), model.propensities());
    assertEquals(Map.of("X", 1.5), model.changes(0));
    assertEquals(-5, model.at(model.network().variable("Y").rate()));
    assertEquals(10, model.observe("R.k"));
    assertEquals(List.of(), model.network().diagnostics());
  }

  @Test
  void versionOneSaysSpecie() {
    String older = LEVEL_ONE.replace("version=\"2\"", "version=\"1\"").replace("species", "specie");
    assertEquals(Imported.from(LEVEL_ONE).chain(), Imported.from(older).chain());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          sqr(X) + sqrt(X) + pow(X, 3); 82
          log(exp(2)) + log10(1000); 5
          pi * cell; 3
          X^-1 * 2; 0.5
          2^-(X - 2) + X ^ -sqrt(2^-2) + X^-5e-1; 1.25
          2. * X + 1.e1; 18
          -X^2; 16
          2^3^2; 64
          X - 1 - 1 + 8 / 2 / 2; 4
          ceil(0.5) + acos(1); 1
          piecewise(1, lt(X, 2), 7); 7
          """)
  void formulasMeanWhatItsSpecificationSays(String formula, double expected) {
    assertEquals(expected, Imported.from(withRule(formula)).observe("ruled"), 1e-12);
  }

  @Test
  void aFormulaThatCannotBeReadIsQuoted() {
    assertRefused("bad-level1-formula", "X * * 2", withRule("X * * 2"));
    assertRefused("bad-level1-formula", "ends too soon", withRule("(X"));
    assertRefused("undefined-symbol", "uui", withRule("uui(X, 1, 2)"));
  }

  @Test
  void nestingHasALimit() {
    assertRefused("nested-too-deep", "ruled", withRule("(".repeat(100_000)));
    assertRefused("nested-too-deep", "ruled", withRule("X" + "-1".repeat(100_000)));
    assertEquals(5004, Imported.from(withRule("X" + "+1".repeat(5000))).observe("ruled"));
  }
}
