package org.sbmlsens.internal.importer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sbml.jsbml.Unit;
import org.sbmlsens.diagnostic.Diagnostic;
import org.sbmlsens.internal.network.Network;

class SystemSizeTest {
  private static Sketch model(String unit, int scale, String amounts) {
    Sketch sketch = unit == null ? new Sketch() : new Sketch().unit(Unit.Kind.valueOf(unit), scale);
    String[] words = amounts.split(" ", -1);
    for (int i = 0; i < words.length; i++) {
      sketch.amount("S" + i, Double.parseDouble(words[i])).reaction("S" + i + " ->", "1");
    }
    return sketch;
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      ITEM,          0, 0 0,           1,
      ITEM,          0, 1,             1,
      ITEM,          3, 0.002,         1000,
      DIMENSIONLESS, 0, 0.5 10.5,      1,
      ITEM,          0, 0.5 2.5,       100,           assumed-system-size
      MOLE,          -9, 1e-14,        6.02214076e14, counts-from-units
      MOLE,          0, 1e-30 1e-22 1, 6.02214076e23, counts-from-units
      MOLE,          0, 1 300,         1,             amounts-as-counts
      ,              0, 2 0,           1,             amounts-as-counts
      ,              0, 1,             100,           assumed-system-size
      MOLE,          0, 0,             100,           assumed-system-size
      MOLE,          0, 0.1 0.001,     1e4,           assumed-system-size
      MOLE,          0, 1 1e-7,        100,           assumed-system-size
      MOLE,          0, 3 4e-6,        1e5,           assumed-system-size
      GRAM,          0, 5e8,           1e-6,          assumed-system-size
      """)
  void theFirstRuleThatFitsWins(String unit, int scale, String amounts, double omega, String code) {
    Network network = model(unit, scale, amounts).load().network();
    assertEquals(omega, network.moleculesPerUnit(), 1e-12 * omega);
    assertEquals(
        code == null ? List.of() : List.of(code),
        network.diagnostics().stream().map(Diagnostic::code).toList());
  }

  @Test
  void anEmptyStartCountsAsAConcentrationOfOne() {
    Imported model = model("MOLE", -9, "0").size(1e-15).load();
    assertEquals(6.02214076e14, model.network().moleculesPerUnit(), 1);
  }

  @Test
  void speciesThatNoReactionChangesHaveNoSay() {
    assertEquals(1, model(null, 0, "5").amount("idle", 0.001).load().network().moleculesPerUnit());
  }

  @Test
  void avogadrosNumberIsForAMoleWhateverItsPrefix() {
    Imported model = model("MOLE", -6, "1").load(SubstanceUnit.AVOGADRO);
    assertEquals(6.02214076e17, model.state("S0"), 1e3);
  }

  @Test
  void mixedUnitsAreReported() {
    Sketch sketch = model("MOLE", 0, "5 5 5");
    sketch.model.getSpecies(0).setSubstanceUnits(Unit.Kind.ITEM);
    assertTrue(sketch.load().says("mixed-units"));
  }
}
