<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
  <model id="toggle_switch" name="Toggle switch"
    substanceUnits="item" extentUnits="item" volumeUnits="litre" timeUnits="second">
    <notes>
      <p xmlns="http://www.w3.org/1999/xhtml">
        Two proteins each repress the making of the other. The network and its constants are
        those of the third numerical example in D. F. Anderson, An Efficient Finite Difference
        Method for Parameter Sensitivities of Continuous Time Markov Chains.
      </p>
    </notes>
    <listOfCompartments>
      <compartment id="cell" name="cell volume" spatialDimensions="3" size="1" constant="true"/>
    </listOfCompartments>
    <listOfSpecies>
      <species id="X1" name="first repressor" compartment="cell" initialAmount="0"
        hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false"/>
      <species id="X2" name="second repressor" compartment="cell" initialAmount="0"
        hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false"/>
    </listOfSpecies>
    <listOfParameters>
      <parameter id="alpha1" name="top rate of the first repressor" value="50" constant="true"/>
      <parameter id="alpha2" name="top rate of the second repressor" value="16" constant="true"/>
      <parameter id="beta" name="cooperativity of the second repressor" value="2.5" constant="true"/>
      <parameter id="gamma" name="cooperativity of the first repressor" value="1" constant="true"/>
    </listOfParameters>
    <listOfReactions>
      <reaction id="make_X1" reversible="false">
        <listOfProducts>
          <speciesReference species="X1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="X2"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <ci>alpha1</ci>
              <apply> <plus/> <cn>1</cn> <apply> <power/> <ci>X2</ci> <ci>beta</ci> </apply> </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="lose_X1" reversible="false">
        <listOfReactants>
          <speciesReference species="X1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <ci>X1</ci>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="make_X2" reversible="false">
        <listOfProducts>
          <speciesReference species="X2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="X1"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <divide/>
              <ci>alpha2</ci>
              <apply>
                <plus/>
                <cn>1</cn>
                <apply> <power/> <ci>X1</ci> <ci>gamma</ci> </apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="lose_X2" reversible="false">
        <listOfReactants>
          <speciesReference species="X2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <ci>X2</ci>
          </math>
        </kineticLaw>
      </reaction>
    </listOfReactions>
  </model>
</sbml>
