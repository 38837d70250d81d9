package org.sbmlsens.internal.comp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sbmlsens.internal.importer.Samples.COMPOSED;
import static org.sbmlsens.internal.importer.Samples.DECAY;
import static org.sbmlsens.internal.importer.Sbml.assertRefused;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sbmlsens.internal.importer.Imported;
import org.sbmlsens.internal.importer.Sbml;
import org.sbmlsens.internal.network.Event;

class FlattenerTest {
  private static final String SUBMODEL = "<comp:submodel comp:id='a' comp:modelRef='decay'/>";

  /** Returns a main model with these parameters, a factor of 5, and these submodels. */
  private static String composed(String parameters, String submodels, String definitions) {
    return Sbml.document(
        """
        <model id="main">
          <listOfParameters><parameter id="five" value="5"/>%s</listOfParameters>
          <comp:listOfSubmodels>%s</comp:listOfSubmodels>
        </model>
        <comp:listOfModelDefinitions>%s</comp:listOfModelDefinitions>
        """
            .formatted(parameters, submodels, definitions));
  }

  private static String replacing(String id, double value, String pointer) {
    return """
        <parameter id="%s" value="%s" constant="false"><comp:listOfReplacedElements>
          <comp:replacedElement comp:submodelRef="a" %s</comp:replacedElement>
        </comp:listOfReplacedElements></parameter>
        """
        .formatted(id, value, pointer);
  }

  private static String submodel(String id, String model) {
    return "<comp:submodel comp:id='%s' comp:modelRef='%s'/>".formatted(id, model);
  }

  private static String definition(String id, String submodels) {
    return "<comp:modelDefinition id='%s'><comp:listOfSubmodels>%s</comp:listOfSubmodels></comp:modelDefinition>"
        .formatted(id, submodels);
  }

  private static String deleting(String pointer) {
    String deletion = "<comp:listOfDeletions><comp:deletion %s/></comp:listOfDeletions>";
    return SUBMODEL.replace("/>", ">" + deletion.formatted(pointer) + "</comp:submodel>");
  }

  private static double rate(Imported model, String id) {
    return model.at(model.network().variable(id).rate());
  }

  @Test
  void eachSubmodelIsACopyWithIdsOfItsOwn() {
    String taken = "<parameter id='a__k' value='9'/>";
    Imported model = Imported.from(composed(taken, SUBMODEL + submodel("b", "decay"), DECAY));
    assertEquals(List.of(20.0, 20.0), model.propensities());
    assertEquals(Map.of("b__X", -1.0), model.changes(1));
    assertEquals(9, model.observe("a__k"));
  }

  @Test
  void replacementsPortsAndDeletionsJoinThem() {
    Imported model = Imported.from(COMPOSED);
    assertEquals(List.of(14.0, 3.5), model.propensities());
    assertEquals(Map.of("S", -1.0), model.changes(0));
    assertEquals(Map.of("S", -1.0), model.changes(1));
    assertEquals(List.of("a__refill"), model.network().events().stream().map(Event::id).toList());
    // What is replaced from below keeps its id and takes the inner value.
    assertEquals(2, model.observe("k"));
    assertTrue(model.network().find("b__k").isEmpty());
  }

  @Test
  void timeAndExtentFactorsScaleLawsRatesAndDelays() {
    String scaled =
        SUBMODEL.replace(
            "/>", " comp:timeConversionFactor='five' comp:extentConversionFactor='ten'/>");
    Imported model = Imported.from(composed("<parameter id='ten' value='10'/>", scaled, DECAY));
    assertEquals(List.of(40.0), model.propensities());
    assertEquals(20, model.observe("a__flow"));
    assertEquals(0.2, rate(model, "a__age"));
    Event refill = model.network().events().get(0);
    assertEquals(20, model.at(refill.delay()));
    assertEquals(0, refill.trigger().evaluate(model::state, 14.9));
    assertEquals(1, refill.trigger().evaluate(model::state, 15.1));
  }

  @Test
  void aReplacementsFactorDividesUsesAndMultipliesAssignments() {
    String parameters =
        replacing("rate", 30, "comp:idRef='k' comp:conversionFactor='five'>")
            + replacing("days", 0, "comp:idRef='age' comp:conversionFactor='five'>");
    Imported model = Imported.from(composed(parameters, SUBMODEL, DECAY));
    assertEquals(List.of(60.0), model.propensities());
    assertEquals(5, rate(model, "days"));
  }

  @Test
  void factorsMultiplyAndPointersReachThroughNestedSubmodels() {
    String middle =
        """
        <comp:modelDefinition id="middle">
          <listOfParameters><parameter id="two" value="2"/></listOfParameters>
          <comp:listOfSubmodels>
            <comp:submodel comp:id="b" comp:modelRef="decay" comp:timeConversionFactor="two"/>
          </comp:listOfSubmodels>
        </comp:modelDefinition>
        """;
    String deep = replacing("rate", 3, "comp:idRef='b'><comp:sBaseRef comp:idRef='k'/>");
    String outer = submodel("a", "middle").replace("/>", " comp:timeConversionFactor='five'/>");
    Imported model = Imported.from(composed(deep, outer, middle + DECAY));
    assertEquals(List.of(3.0), model.propensities());
    assertEquals(Map.of("a__b__X", -1.0), model.changes(0));
  }

  @Test
  void aLocalParameterCanBeReplacedOrDeletedAndHidesNoOuterId() {
    String local =
        DECAY.replace(
            "</kineticLaw>",
            "<listOfLocalParameters><localParameter id='k' metaid='own' value='3'/>"
                + "</listOfLocalParameters></kineticLaw>");
    assertEquals(30, Imported.from(composed("", SUBMODEL, local)).observe("a__R"));
    String replaced = composed(replacing("p", 4, "comp:metaIdRef='own'>"), SUBMODEL, local);
    assertEquals(40, Imported.from(replaced).observe("a__R"));
    String deleted = composed("", deleting("comp:metaIdRef='own'"), local);
    assertEquals(20, Imported.from(deleted).observe("a__R"));
    String clash =
        composed(replacing("k", 7, "comp:idRef='age'>"), SUBMODEL, local.replace("* X", "* age"));
    assertEquals(21, Imported.from(clash).observe("a__R"));
  }

  @Test
  void aSpeciesKeepsTheConversionFactorOfItsOwnModel() {
    String doubled = DECAY.replace("id=\"decay\"", "id='decay' conversionFactor='k'");
    assertEquals(Map.of("a__X", -2.0), Imported.from(composed("", SUBMODEL, doubled)).changes(0));
  }

  @Test
  void aSpeciesWhoseOwnModelHasNoConversionFactorTakesThatOfTheMainModel() {
    String text =
        composed("", SUBMODEL, DECAY).replace("id=\"main\"", "id='main' conversionFactor='five'");
    assertEquals(Map.of("a__X", -5.0), Imported.from(text).changes(0));
  }

  @Test
  void aBrokenReferenceIsNamed() {
    assertRefused("comp-reference", "growth", composed("", submodel("a", "growth"), DECAY));
    assertRefused("comp-reference", "lacks", composed("", deleting("comp:idRef='Y'"), DECAY));
    assertRefused("comp-reference", "deleted", composed("", deleting("comp:idRef='k'"), DECAY));
    assertRefused(
        "comp-reference",
        "submodel a",
        composed(replacing("p", 1, "comp:idRef='k'>"), submodel("b", "decay"), DECAY));
    String twice = replacing("p", 1, "comp:idRef='k'>") + replacing("q", 1, "comp:idRef='k'>");
    assertRefused("comp-reference", "already", composed(twice, SUBMODEL, DECAY));
  }

  @Test
  void modelsThatContainEachOtherAreNamed() {
    String circle = definition("m", submodel("a", "n")) + definition("n", submodel("a", "m"));
    assertRefused("comp-cycle", "m -> n -> m", composed("", submodel("a", "m"), circle));
  }

  @Test
  void nestingAndCopiesHaveLimits() {
    StringBuilder chain = new StringBuilder(DECAY.replace("\"decay\"", "'m0'"));
    StringBuilder tree = new StringBuilder(chain);
    for (int i = 0; i < 100; i++) {
      chain.append(definition("m" + (i + 1), submodel("a", "m" + i)));
      tree.append(definition("m" + (i + 1), submodel("a", "m" + i) + submodel("b", "m" + i)));
    }
    assertRefused("nested-too-deep", "64", composed("", submodel("a", "m100"), chain.toString()));
    assertRefused("model-too-large", "copy", composed("", submodel("a", "m50"), tree.toString()));
  }
}
