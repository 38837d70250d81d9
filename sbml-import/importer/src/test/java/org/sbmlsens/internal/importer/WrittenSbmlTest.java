package org.sbmlsens.internal.importer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only shows when JSBML reads the text of a file. */
class WrittenSbmlTest {
  private static final String LEVEL_TWO =
      """
      <sbml xmlns="http://www.sbml.org/sbml/level2/version4" level="2" version="4"><model>
        <listOfFunctionDefinitions><functionDefinition id="f">
          <annotation>NOTE</annotation>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <lambda><bvar><ci>x</ci></bvar><cn>7</cn></lambda>
          </math>
        </functionDefinition></listOfFunctionDefinitions>
        <listOfCompartments><compartment id="point" spatialDimensions="0"/></listOfCompartments>
        <listOfSpecies><species id="X" compartment="point" initialAmount="4"/></listOfSpecies>
        <listOfParameters><parameter id="p" constant="false"/></listOfParameters>
        <listOfRules><assignmentRule variable="p">
          <math xmlns="http://www.w3.org/1998/Math/MathML">MATH</math>
        </assignmentRule></listOfRules>
        <listOfReactions><reaction id="R">
          <listOfReactants><speciesReference species="X"/></listOfReactants>
          <kineticLaw><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>X</ci></math></kineticLaw>
        </reaction></listOfReactions>
      </model></sbml>
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      <apply><log/><cn>100</cn></apply>; 2
      <apply><log/><logbase><cn>2</cn></logbase><ci>X</ci></apply>; 2
      <apply><root/><degree><cn>3</cn></degree><cn>27</cn></apply>; 3
      <apply><plus/><apply><plus/></apply><apply><times/></apply></apply>; 1
      <cn type="rational">1<sep/>4</cn>; 0.25
      <cn type="e-notation">1.5<sep/>-2</cn>; 0.015
      <apply><ln/><exponentiale/></apply>; 1
      <apply><cos/><pi/></apply>; -1
      <piecewise><piece><cn>1</cn><false/></piece><otherwise><cn>2</cn></otherwise></piecewise>; 2
      <semantics><ci>X</ci></semantics>; 4
      """)
  void readsMathMl(String math, double expected) {
    assertEquals(
        expected,
        Imported.from(LEVEL_TWO.replace("NOTE", "").replace("MATH", math)).observe("p"),
        1e-12);
  }

  @Test
  void annotationsSayWhatAFunctionStandsFor() {
    String calling = LEVEL_TWO.replace("MATH", "<apply><ci>f</ci><ci>X</ci></apply>");
    String derivative =
        "<symbols xmlns=\"http://sbml.org/annotations/symbols\" definition=\"http://en.wikipedia.org/wiki/Derivative\"/>";
    assertEquals(-4, Imported.from(calling.replace("NOTE", derivative)).observe("p"));
    String random = "<distribution xmlns=\"http://sbml.org/annotations/distribution\"/>";
    assertTrue(Imported.from(calling.replace("NOTE", random)).says("random-function"));
  }
}
