<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
  <model id="reversible_law" name="Reversible law"
    substanceUnits="item" extentUnits="item" volumeUnits="litre" timeUnits="second">
    <notes>
      <p xmlns="http://www.w3.org/1999/xhtml">
        Thirty ion channels open and close under one net law. Split into its two directions, the
        law makes the number of open channels binomial; kept whole, it gives the same mean with
        far less noise.
      </p>
    </notes>
    <listOfCompartments>
      <compartment id="cell" name="cell volume" spatialDimensions="3" size="1" constant="true"/>
    </listOfCompartments>
    <listOfSpecies>
      <species id="C" name="closed" compartment="cell" initialAmount="30"
        hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false"/>
      <species id="O" name="open" compartment="cell" initialAmount="0"
        hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false"/>
    </listOfSpecies>
    <listOfParameters>
      <parameter id="k_open" name="opening rate" value="1" constant="true"/>
      <parameter id="k_close" name="closing rate" value="1.5" constant="true"/>
    </listOfParameters>
    <listOfReactions>
      <reaction id="gating" reversible="true">
        <listOfReactants>
          <speciesReference species="C" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="O" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <minus/>
              <apply> <times/> <ci>k_open</ci> <ci>C</ci> </apply>
              <apply> <times/> <ci>k_close</ci> <ci>O</ci> </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
    </listOfReactions>
  </model>
</sbml>
