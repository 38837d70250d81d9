<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
  <model id="steep_response" name="Steep response"
    substanceUnits="item" extentUnits="item" volumeUnits="litre" timeUnits="second">
    <notes>
      <p xmlns="http://www.w3.org/1999/xhtml">
        An inducer drives synthesis through a Hill function of order 12, near the foot of the
        curve. A step of a fifth of the inducer overstates the derivative by a tenth.
      </p>
    </notes>
    <listOfFunctionDefinitions>
      <functionDefinition id="hill">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <lambda>
            <bvar> <ci>x</ci> </bvar>
            <bvar> <ci>n</ci> </bvar>
            <apply>
              <divide/>
              <apply> <power/> <ci>x</ci> <ci>n</ci> </apply>
              <apply> <plus/> <cn>1</cn> <apply> <power/> <ci>x</ci> <ci>n</ci> </apply> </apply>
            </apply>
          </lambda>
        </math>
      </functionDefinition>
    </listOfFunctionDefinitions>
    <listOfCompartments>
      <compartment id="cell" name="cell volume" spatialDimensions="3" size="1" constant="true"/>
    </listOfCompartments>
    <listOfSpecies>
      <species id="X" name="product" compartment="cell" initialAmount="0"
        hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false"/>
    </listOfSpecies>
    <listOfParameters>
      <parameter id="inducer" name="inducer level" value="0.8" constant="true"/>
      <parameter id="v_max" name="top rate of synthesis" value="100" constant="true"/>
      <parameter id="activation" name="share of the top rate" constant="false"/>
    </listOfParameters>
    <listOfRules>
      <assignmentRule variable="activation">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply> <ci>hill</ci> <ci>inducer</ci> <cn>12</cn> </apply>
        </math>
      </assignmentRule>
    </listOfRules>
    <listOfReactions>
      <reaction id="synthesis" reversible="false">
        <listOfProducts>
          <speciesReference species="X" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply> <times/> <ci>v_max</ci> <ci>activation</ci> </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="decay" reversible="false">
        <listOfReactants>
          <speciesReference species="X" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <ci>X</ci>
          </math>
        </kineticLaw>
      </reaction>
    </listOfReactions>
  </model>
</sbml>
