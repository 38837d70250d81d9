package org.sbmlsens.internal.importer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.junit.jupiter.api.Test;
import org.sbml.jsbml.ASTNode;
import org.sbml.jsbml.SBMLWriter;
import org.sbmlsens.diagnostic.RefusalException;
import org.sbmlsens.internal.network.Event;
import org.sbmlsens.internal.network.Variable.Role;

class SbmlImporterTest {
  private static final double UNSET = Double.NaN;

  private static Sketch decay() {
    return new Sketch().amount("X", 10).parameter("k", 2).reaction("X ->", "k * X");
  }

  @Test
  void countsAndPropensitiesAreOmegaTimesAmountsAndLaws() {
    Imported model =
        new Sketch()
            .size(2)
            .concentration("A", 3)
            .amount("B", 0)
            .reaction("A A -> B", "cell * 5 * A^2")
            .load(10);
    assertEquals(60, model.state("A"));
    assertEquals(6, model.observe("A"));
    assertEquals(3, model.observe("[A]"));
    assertEquals(List.of(900.0), model.propensities());
    assertEquals(Map.of("A", -2.0, "B", 1.0), model.changes(0));
  }

  @Test
  void aCountMeetsAThresholdExactly() {
    Imported model = decay().load(49);
    for (int amount = 1; amount < 50; amount++) {
      assertEquals(1, model.observeAfter("X", 49 * amount, "X == " + amount));
    }
  }

  @Test
  void speciesThatNoReactionChangesKeepTheirValue() {
    Sketch sketch = new Sketch().amount("E", 0.5).amount("S", 1.5).amount("C", 2.5).amount("P", 0);
    sketch.model.getSpecies("S").setBoundaryCondition(true);
    sketch.model.getSpecies("C").setConstant(true);
    Imported model = sketch.reaction("E S C -> E P", "E * S * C").reaction("S ->", "1").load(100);
    assertEquals(Map.of("P", 1.0), model.changes(0));
    assertEquals(List.of(187.5), model.propensities());
    assertEquals(Role.CONSTANT, model.role("E"));
    assertTrue(model.says("implicit-boundary") && model.says("inert-reaction"));
  }

  @Test
  void idsOnTheStoichiometriesOfAnEnzymeChangeNothing() {
    Sketch sketch = new Sketch().amount("E", 0.5).amount("P", 0).reaction("E -> E P", "E");
    sketch.model.getReaction(0).getReactant(0).setId("taken");
    sketch.model.getReaction(0).getProduct(0).setId("returned");
    assertEquals(Map.of("P", 1.0), sketch.load().changes(0));
    assertEquals(1, sketch.load().observe("taken"));
    assertThrows(RefusalException.class, () -> sketch.loadWith("taken", 2));
  }

  @Test
  void aLocalParameterHidesTheGlobalOneInItsLawAlone() {
    Sketch sketch = decay().reaction("-> X", "k");
    sketch.model.getReaction(0).getKineticLaw().createLocalParameter("k").setValue(7);
    assertEquals(List.of(70.0, 2.0), sketch.load().propensities());
    assertEquals(List.of(30.0, 2.0), sketch.loadWith("R1.k", 3).propensities());
  }

  @Test
  void aValueMovesAllThatFollowsFromIt() {
    Sketch sketch = decay().parameter("base", 1).initial("k", "2 * base").initial("X", "5 * k");
    assertEquals(List.of(180.0), sketch.loadWith("base", 3).propensities());
    assertEquals(List.of(5.0), sketch.loadWith("k", 1).propensities());
    assertTrue(sketch.loadWith("k", 1).says("assignment-overridden"));
    assertFalse(sketch.load().network().variable("k").isFreeParameter());
  }

  @Test
  void aParameterSetByALiteralAssignmentIsFree() {
    assertTrue(decay().initial("k", "2 * 3").load().network().variable("k").isFreeParameter());
  }

  @Test
  void anInitialAssignmentIsInTheUnitsOfTheId() {
    Sketch sketch = new Sketch().size(4);
    sketch.species("X", false).setInitialAmount(1);
    assertEquals(12, sketch.initial("X", "3").reaction("X ->", "X").load(1).state("X"));
  }

  @Test
  void stoichiometriesFollowRulesAndConversionFactors() {
    Sketch sketch = decay().parameter("own", 3).parameter("common", 5).amount("Y", 0);
    sketch.reaction("X -> Y", "1").model.getReaction(1).getProduct(0).setId("n");
    sketch.model.setConversionFactor("common");
    sketch.model.getSpecies("Y").setConversionFactor("own");
    assertEquals(Map.of("X", -5.0, "Y", 1.5), sketch.rule("n", "k / 4").load().changes(1));
  }

  @Test
  @SuppressWarnings("deprecation")
  void levelTwoComputesStoichiometryByMath() {
    Sketch sketch = new Sketch(2, 4).amount("X", 0).parameter("n", 2).reaction("-> X", "1");
    sketch.model.getReaction(0).getProduct(0).createStoichiometryMath(Sketch.math("2 * n"));
    assertEquals(Map.of("X", 6.0), sketch.loadWith("n", 3).changes(0));
  }

  @Test
  void omittedAttributesGetDefaultsAndNotices() {
    Sketch sketch = decay();
    sketch.model.getReaction(0).getReactant(0).unsetStoichiometry();
    sketch.model.createSpecies("Y", sketch.cell()).setInitialAmount(1);
    Imported model = sketch.load();
    assertEquals(Map.of("X", -1.0), model.changes(0));
    assertTrue(model.says("unset-stoichiometry") && model.says("omitted-attribute"));
  }

  @Test
  void reactionIdsAndRateOfAreFormulas() {
    Sketch sketch =
        new Sketch(3, 2)
            .size(2)
            .concentration("X", 5)
            .parameter("flow", UNSET)
            .parameter("slope", UNSET);
    sketch.reaction("X X ->", "3 * X").rateRule("cell", "4");
    Imported model = sketch.rule("flow", "R1").rule("slope", "rateOf(X)").load(100);
    assertEquals(15, model.observe("flow"));
    assertEquals((-30.0 - 5 * 4) / 2, model.observe("slope"));
  }

  @Test
  void amountsOutlastAChangeOfTheCompartment() {
    Sketch sketch = decay().size(2).concentration("idle", 3).concentration("ruled", 4);
    Imported model = sketch.rateRule("ruled", "5").event("time > 1", "cell", "8").load(1);
    assertEquals(0.75, model.observeAfter("cell", 8, "[idle]"));
    assertEquals(1, model.observeAfter("cell", 8, "[ruled]"));
    assertEquals(10, model.at(model.network().variable("ruled").rate()));
  }

  @Test
  void soTheyDoWhereAnEventResizesItThroughARule() {
    Sketch sketch = decay().concentration("ruled", 4).rateRule("ruled", "5").rule("cell", "k");
    assertEquals(1, sketch.event("time > 1", "k", "8").load(1).observeAfter("k", 8, "[ruled]"));
  }

  @Test
  void aRateRuleOnAConcentrationIsNotDilutedByGrowth() {
    Sketch sketch = decay().size(2).concentration("C", 4).rateRule("C", "5").rateRule("cell", "3");
    assertEquals(4, sketch.load(1).observeAfter("cell", 8, "[C]"));
    Imported alsoJumping = sketch.event("time > 1", "cell", "1").load(1);
    assertEquals(5 * 2 + 4 * 3, alsoJumping.at(alsoJumping.network().variable("C").rate()));
  }

  @Test
  void anEventSetsAConcentrationAsACount() {
    Sketch sketch =
        new Sketch().size(2).concentration("X", 1).reaction("X ->", "X").event("X < 3", "X", "7");
    org.sbml.jsbml.Event written = sketch.model.getEvent(0);
    written.getTrigger().setInitialValue(false);
    written.createDelay().setMath(Sketch.math("4"));
    Imported model = sketch.load(10);
    Event event = model.network().events().get(0);
    Event.Assignment assignment = event.assignments().get(0);
    assertEquals(140, model.at(assignment.value().times(assignment.scale())));
    assertEquals(1, model.at(event.trigger()));
    assertEquals(4, model.at(event.delay()));
    assertTrue(!event.initialValue() && event.persistent() && event.useValuesFromTriggerTime());
    assertNull(event.priority());
  }

  @Test
  void mathThatVersionTwoLetsBeLeftOutHasNoEffect() {
    Sketch sketch = new Sketch(3, 2).amount("X", 10).parameter("k", 2).reaction("X ->", "k");
    sketch.model.createAssignmentRule().setVariable("k");
    sketch.model.createAlgebraicRule();
    sketch.model.createEvent();
    assertEquals(List.of(2.0), sketch.load().propensities());
    assertEquals(List.of(), sketch.load().network().events());
  }

  @Test
  void anUnsetValueThatNothingNeedsIsLeftOut() {
    Sketch sketch =
        decay().parameter("spare", UNSET).parameter("twice", UNSET).rule("twice", "2 * spare");
    sketch.cell().unsetSize();
    Imported model = sketch.load();
    assertTrue(model.network().find("twice").isEmpty() && model.says("unset-unused"));
    assertNull(model.network().variable("X").concentration());
    assertEquals(6, sketch.loadWith("spare", 3).observe("twice"));
  }

  @Test
  void functionsAreInlinedWithTheirOwnScope() {
    Sketch sketch =
        decay().function("f", "lambda(k, X, k - X)").function("g", "lambda(y, f(y, 1))");
    assertEquals(
        List.of(20.0, 17.0), sketch.reaction("-> X", "f(X, k) + g(X)").load().propensities());
  }

  @Test
  void aSumNestedFromTheLeftIsNotADeepFormula() {
    Sketch sketch = decay().reaction("-> X", "k");
    ASTNode sum = sketch.model.getReaction(1).getKineticLaw().getMath();
    for (int i = 0; i < 900; i++) {
      ASTNode first = new ASTNode("k");
      sum.setType(ASTNode.Type.PLUS);
      sum.addChild(first);
      sum.addChild(new ASTNode(1));
      sum = first;
    }
    assertEquals(List.of(20.0, 902.0), sketch.load().propensities());
  }

  @Test
  void aMantissaMayItselfBeTiny() {
    Sketch sketch = decay();
    sketch.model.getReaction(0).getKineticLaw().setMath(new ASTNode(0.00015, 5));
    assertEquals(List.of(15.0), sketch.load().propensities());
  }

  @Test
  void theDocumentIsOnlyRead() throws XMLStreamException {
    Sketch sketch = decay().reaction("<-> X", "k - X").event("X > 3", "k", "1");
    String before = new SBMLWriter().writeSBMLToString(sketch.document);
    List<String> changes = new ArrayList<>();
    sketch.document.addTreeNodeChangeListener(
        new org.sbml.jsbml.util.SimpleTreeNodeChangeListener() {
          @Override
          public void nodeAdded(javax.swing.tree.TreeNode node) {
            changes.add(node.toString());
          }

          @Override
          public void propertyChange(java.beans.PropertyChangeEvent change) {
            changes.add(change.getPropertyName());
          }
        });
    sketch.loadWith("k", 5);
    assertEquals(List.of(), changes);
    assertEquals(before, new SBMLWriter().writeSBMLToString(sketch.document));
  }
}
