<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level2/version4" level="2" version="4">
  <model id="local_parameters" name="Local parameters">
    <notes>
      <p xmlns="http://www.w3.org/1999/xhtml">
        A precursor matures and the product decays. Each law has its own k, and both hide the
        global k, which nothing uses. The file is Level 2.
      </p>
    </notes>
    <listOfUnitDefinitions>
      <unitDefinition id="substance">
        <listOfUnits>
          <unit kind="item"/>
        </listOfUnits>
      </unitDefinition>
    </listOfUnitDefinitions>
    <listOfCompartments>
      <compartment id="cell" name="cell volume" spatialDimensions="3" size="1" constant="true"/>
    </listOfCompartments>
    <listOfSpecies>
      <species id="A" name="precursor" compartment="cell" initialAmount="40"
        hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false"/>
      <species id="B" name="product" compartment="cell" initialAmount="0"
        hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false"/>
    </listOfSpecies>
    <listOfParameters>
      <parameter id="k" name="unused global rate" value="7" constant="true"/>
    </listOfParameters>
    <listOfReactions>
      <reaction id="maturation" reversible="false">
        <listOfReactants>
          <speciesReference species="A" stoichiometry="1"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B" stoichiometry="1"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply> <times/> <ci>k</ci> <ci>A</ci> </apply>
          </math>
          <listOfParameters>
            <parameter id="k" value="0.8"/>
          </listOfParameters>
        </kineticLaw>
      </reaction>
      <reaction id="decay" reversible="false">
        <listOfReactants>
          <speciesReference species="B" stoichiometry="1"/>
        </listOfReactants>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply> <times/> <ci>k</ci> <ci>B</ci> </apply>
          </math>
          <listOfParameters>
            <parameter id="k" value="0.3"/>
          </listOfParameters>
        </kineticLaw>
      </reaction>
    </listOfReactions>
  </model>
</sbml>
