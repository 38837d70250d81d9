<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
  <model id="initial_values" name="Initial values"
    substanceUnits="item" extentUnits="item" volumeUnits="litre" timeUnits="second">
    <notes>
      <p xmlns="http://www.w3.org/1999/xhtml">
        A drug passes from the gut to the blood and is cleared. An initial assignment computes
        the first amount in the gut from a parameter; the first amount in the blood is given
        directly.
      </p>
    </notes>
    <listOfCompartments>
      <compartment id="cell" name="cell volume" spatialDimensions="3" size="1" constant="true"/>
    </listOfCompartments>
    <listOfSpecies>
      <species id="A" name="drug in the gut" compartment="cell"
        hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false"/>
      <species id="B" name="drug in the blood" compartment="cell" initialAmount="8"
        hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false"/>
    </listOfSpecies>
    <listOfParameters>
      <parameter id="tablets" name="tablets taken" value="3" constant="true"/>
      <parameter id="k_a" name="absorption rate" value="1" constant="true"/>
      <parameter id="k_e" name="elimination rate" value="0.25" constant="true"/>
    </listOfParameters>
    <listOfInitialAssignments>
      <initialAssignment symbol="A">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply> <times/> <cn>10</cn> <ci>tablets</ci> </apply>
        </math>
      </initialAssignment>
    </listOfInitialAssignments>
    <listOfReactions>
      <reaction id="absorption" reversible="false">
        <listOfReactants>
          <speciesReference species="A" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply> <times/> <ci>k_a</ci> <ci>A</ci> </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="elimination" reversible="false">
        <listOfReactants>
          <speciesReference species="B" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply> <times/> <ci>k_e</ci> <ci>B</ci> </apply>
          </math>
        </kineticLaw>
      </reaction>
    </listOfReactions>
  </model>
</sbml>
