<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
  <model id="compartment_size" name="Compartment size"
    substanceUnits="item" extentUnits="item" volumeUnits="litre" timeUnits="second">
    <notes>
      <p xmlns="http://www.w3.org/1999/xhtml">
        A ligand binds a receptor under a law in concentrations. The amounts are fixed at the
        start, so a larger cell makes binding slower.
      </p>
    </notes>
    <listOfCompartments>
      <compartment id="cell" name="cell volume" spatialDimensions="3" size="2" constant="true"/>
    </listOfCompartments>
    <listOfSpecies>
      <species id="L" name="ligand" compartment="cell" initialAmount="20"
        hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="R" name="receptor" compartment="cell" initialAmount="12"
        hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="C" name="complex" compartment="cell" initialAmount="0"
        hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
    </listOfSpecies>
    <listOfParameters>
      <parameter id="k" name="binding constant" value="0.1" constant="true"/>
    </listOfParameters>
    <listOfReactions>
      <reaction id="binding" reversible="false">
        <listOfReactants>
          <speciesReference species="L" stoichiometry="1" constant="true"/>
          <speciesReference species="R" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="C" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply> <times/> <ci>cell</ci> <ci>k</ci> <ci>L</ci> <ci>R</ci> </apply>
          </math>
        </kineticLaw>
      </reaction>
    </listOfReactions>
  </model>
</sbml>
