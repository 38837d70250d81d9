<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
  <model id="single_death" name="Single death"
    substanceUnits="item" extentUnits="item" volumeUnits="litre" timeUnits="second">
    <notes>
      <p xmlns="http://www.w3.org/1999/xhtml">
        One molecule decays. On this model a coupling that shares too much noise gives a
        derivative of zero, as shown in D. F. Anderson, An Efficient Finite Difference Method
        for Parameter Sensitivities of Continuous Time Markov Chains.
      </p>
    </notes>
    <listOfCompartments>
      <compartment id="cell" name="cell volume" spatialDimensions="3" size="1" constant="true"/>
    </listOfCompartments>
    <listOfSpecies>
      <species id="X" name="survivor" compartment="cell" initialAmount="1"
        hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false"/>
    </listOfSpecies>
    <listOfParameters>
      <parameter id="theta" name="death rate" value="1" constant="true"/>
    </listOfParameters>
    <listOfReactions>
      <reaction id="death" reversible="false">
        <listOfReactants>
          <speciesReference species="X" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply> <times/> <ci>theta</ci> <ci>X</ci> </apply>
          </math>
        </kineticLaw>
      </reaction>
    </listOfReactions>
  </model>
</sbml>
