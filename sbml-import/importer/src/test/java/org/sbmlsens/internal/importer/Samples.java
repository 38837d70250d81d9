package org.sbmlsens.internal.importer;

import java.util.stream.Stream;
import org.sbmlsens.internal.testmodels.TestModels;

/** Files with what the test models lack: the older Levels, and submodels. */
public final class Samples {
  public static final String LEVEL_ONE =
      """
      <sbml xmlns="http://www.sbml.org/sbml/level1" level="1" version="2"><model name="m">
        <listOfCompartments><compartment name="cell"/></listOfCompartments>
        <listOfSpecies>
          <species name="X" compartment="cell" initialAmount="4"/>
          <species name="Y" compartment="cell" initialAmount="5" boundaryCondition="true"/>
        </listOfSpecies>
        <listOfParameters><parameter name="pi" value="3"/></listOfParameters>
        <listOfRules>
          <parameterRule name="ruled" formula="2 * X"/>
          <speciesConcentrationRule species="Y" type="rate" formula="-Y"/>
        </listOfRules>
        <listOfReactions><reaction name="R" reversible="false">
          <listOfProducts>
            <speciesReference species="X" stoichiometry="3" denominator="2"/>
          </listOfProducts>
          <kineticLaw formula="k * ruled">
            <listOfParameters><parameter name="k" value="10"/></listOfParameters>
          </kineticLaw>
        </reaction></listOfReactions>
      </model></sbml>
      """;

  public static final String LEVEL_TWO =
      Sbml.withMath(
          """
          <sbml xmlns="http://www.sbml.org/sbml/level2/version4" level="2" version="4"><model>
            <listOfFunctionDefinitions>
              <functionDefinition id="net">{lambda(a, b, a - b)}</functionDefinition>
            </listOfFunctionDefinitions>
            <listOfUnitDefinitions><unitDefinition id="substance">
              <listOfUnits><unit kind="mole" scale="-21" exponent="1" multiplier="1"/></listOfUnits>
            </unitDefinition></listOfUnitDefinitions>
            <listOfCompartments><compartment id="cell" size="2"/></listOfCompartments>
            <listOfSpecies>
              <species id="X" compartment="cell" initialConcentration="4"/>
            </listOfSpecies>
            <listOfParameters><parameter id="n" value="3"/></listOfParameters>
            <listOfReactions><reaction id="R">
              <listOfProducts><speciesReference species="X">
                <stoichiometryMath>{2 * n}</stoichiometryMath>
              </speciesReference></listOfProducts>
              <kineticLaw>{net(piecewise(9, time < n, 1), root(2, X))}</kineticLaw>
            </reaction></listOfReactions>
            <listOfEvents><event>
              <trigger>{X > 5}</trigger><delay>{n}</delay>
              <listOfEventAssignments>
                <eventAssignment variable="X">{0}</eventAssignment>
              </listOfEventAssignments>
            </event></listOfEvents>
          </model></sbml>
          """);

  /** A model definition in which 10 of X decay at the rate 2 X, and an event refills them. */
  public static final String DECAY =
      """
      <comp:modelDefinition id="decay">
        <listOfCompartments><compartment id="cell" size="1"/></listOfCompartments>
        <listOfSpecies>
          <species id="X" compartment="cell" initialAmount="10" hasOnlySubstanceUnits="true"/>
        </listOfSpecies>
        <listOfParameters>
          <parameter id="k" metaid="rate" value="2"/>
          <parameter id="age" value="0" constant="false"/>
          <parameter id="flow" constant="false"/>
        </listOfParameters>
        <listOfRules>
          <rateRule variable="age">{1}</rateRule>
          <assignmentRule variable="flow">{R}</assignmentRule>
        </listOfRules>
        <listOfReactions><reaction id="R" reversible="false">
          <listOfReactants><speciesReference species="X" stoichiometry="1"/></listOfReactants>
          <kineticLaw>{k * X}</kineticLaw>
        </reaction></listOfReactions>
        <listOfEvents><event id="refill">
          <trigger>{time > 3}</trigger><delay>{4}</delay>
          <listOfEventAssignments>
            <eventAssignment variable="X">{20}</eventAssignment>
          </listOfEventAssignments>
        </event></listOfEvents>
        <comp:listOfPorts><comp:port comp:id="x" comp:idRef="X"/></comp:listOfPorts>
      </comp:modelDefinition>
      """;

  /** Two decays of one outer species, the second with its own rate, time scale and no event. */
  public static final String COMPOSED =
      Sbml.document(
          """
          <model id="main">
            <listOfCompartments><compartment id="cell" size="1"/></listOfCompartments>
            <listOfSpecies>
              <species id="S" compartment="cell" initialAmount="7" hasOnlySubstanceUnits="true">
                <comp:listOfReplacedElements>
                  <comp:replacedElement comp:submodelRef="a" comp:portRef="x"/>
                  <comp:replacedElement comp:submodelRef="b" comp:idRef="X"/>
                </comp:listOfReplacedElements>
              </species>
            </listOfSpecies>
            <listOfParameters>
              <parameter id="slower" value="4"/>
              <parameter id="k"><comp:replacedBy comp:submodelRef="b" comp:metaIdRef="rate"/></parameter>
            </listOfParameters>
            <comp:listOfSubmodels>
              <comp:submodel comp:id="a" comp:modelRef="decay"/>
              <comp:submodel comp:id="b" comp:modelRef="decay" comp:timeConversionFactor="slower">
                <comp:listOfDeletions><comp:deletion comp:idRef="refill"/></comp:listOfDeletions>
              </comp:submodel>
            </comp:listOfSubmodels>
          </model>
          <comp:listOfModelDefinitions>DECAY</comp:listOfModelDefinitions>
          """
              .replace("DECAY", DECAY));

  private Samples() {}

  /** Returns the text of each whole file here, and of each test model. */
  public static Stream<String> withTestModels() {
    return Stream.concat(
        Stream.of(LEVEL_ONE, LEVEL_TWO, COMPOSED),
        TestModels.names().stream().map(TestModels::text));
  }
}
