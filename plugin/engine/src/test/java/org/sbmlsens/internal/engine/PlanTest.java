package org.sbmlsens.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sbmlsens.internal.engine.Bench.codes;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sbmlsens.diagnostic.RefusalException;
import org.sbmlsens.internal.difference.Stencil;
import org.sbmlsens.internal.network.Network;
import org.sbmlsens.internal.question.Observable;
import org.sbmlsens.internal.question.Parameter;
import org.sbmlsens.internal.question.Plan;
import org.sbmlsens.internal.question.TypicalRates;
import org.sbmlsens.study.Question.Difference;

class PlanTest {
  private final Network network =
      new Bench.Model()
          .species("X", 2000)
          .species("Y", 0)
          .parameter("k", 3)
          .parameter("fraction", 1)
          .parameter("leak", 0)
          .parameter("decay", 0)
          .rule("rest", "1 - fraction")
          .rule("speed", "k * rest")
          .reaction("speed + leak", "X", 1)
          .reaction("decay * Y", "Y", -1)
          .network();

  private Plan plan(String flags) {
    return Plan.ofSensitivities(network, Bench.question(flags));
  }

  @Test
  void byDefaultEveryFreeParameterMeetsEverySpecies() {
    assertEquals(List.of("k", "fraction", "leak", "decay"), plan("").subject().parameters());
    assertEquals(List.of("X", "Y"), plan("").observables().stream().map(Observable::text).toList());
  }

  @Test
  void intervalsJoinTheTimes() {
    assertEquals(
        List.of(0.0, 0.1, 0.2, 0.25, 0.3), plan("time 0.3,0.25,0.1 intervals 3").grid().times());
  }

  @Test
  void aParameterOfZeroGetsTheScaleAtWhichItWouldMatter() {
    Plan plan = plan("time 20 parameter leak parameter decay parameter Y");
    assertEquals(
        List.of(100.0, 0.1, 1000.0), plan.parameters().stream().map(Parameter::scale).toList());
  }

  @Test
  void aParameterWithARuleIsRefusedWithItsSources() {
    RefusalException refusal = assertThrows(RefusalException.class, () -> plan("parameter speed"));
    assertTrue(refusal.getMessage().endsWith("k, fraction."), refusal.getMessage());
  }

  @Test
  void ourOwnStepDoesNotTurnARateNegative() {
    Parameter fraction = plan("parameter fraction").parameters().get(0);
    List<Stencil> choices =
        Stencil.fixed(fraction.value(), 0.1, Difference.CENTERED)
            .choices(fraction, new TypicalRates(network));
    assertEquals(Stencil.Side.BELOW, choices.get(0).side());
  }

  @Test
  void theDefaultsStopAtTenThousandCombinationsButAChoiceDoesNot() {
    Bench.Model model = new Bench.Model();
    StringBuilder all = new StringBuilder();
    for (int i = 0; i < 125; i++) {
      model.species("S" + i, 1).parameter("k" + i, 1);
      all.append(" observe S").append(i).append(" parameter k").append(i);
    }
    Plan cut = Plan.ofSensitivities(model.network(), Bench.question(""));
    assertEquals(10_000, cut.parameters().size() * cut.observables().size());
    assertEquals(List.of("too-many-combinations"), codes(cut.diagnostics()));
    Plan whole = Plan.ofSensitivities(model.network(), Bench.question(all.toString()));
    assertEquals(125 * 125, whole.parameters().size() * whole.observables().size());
  }

  @Test
  void whatIsCutIsWhatCannotChangeOrCannotAct() {
    Bench.Model model = new Bench.Model();
    for (int i = 0; i < 120; i++) {
      model.constantSpecies("gene" + i, 1).parameter("unused" + i, 1);
    }
    model.species("X", 0).parameter("k", 1).rule("speed", "2 * k").reaction("speed", "X", 1);
    Plan cut = Plan.ofSensitivities(model.network(), Bench.question(""));
    assertEquals("X", cut.observables().get(99).text());
    assertEquals("k", cut.parameters().get(99).id());
  }
}
