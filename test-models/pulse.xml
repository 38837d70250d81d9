<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
  <model id="pulse" name="Pulse"
    substanceUnits="item" extentUnits="item" volumeUnits="litre" timeUnits="second">
    <notes>
      <p xmlns="http://www.w3.org/1999/xhtml">
        Synthesis is on for one short pulse. Nothing fires before it, so a simulator that
        freezes the rates between firings, or steps over the pulse, makes nothing.
      </p>
    </notes>
    <listOfCompartments>
      <compartment id="cell" name="cell volume" spatialDimensions="3" size="1" constant="true"/>
    </listOfCompartments>
    <listOfSpecies>
      <species id="X" name="product" compartment="cell" initialAmount="0"
        hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false"/>
    </listOfSpecies>
    <listOfParameters>
      <parameter id="height" name="rate during the pulse" value="400" constant="true"/>
      <parameter id="start" name="start of the pulse" value="3" constant="true"/>
      <parameter id="width" name="length of the pulse" value="0.05" constant="true"/>
      <parameter id="gamma" name="decay rate" value="0.5" constant="true"/>
    </listOfParameters>
    <listOfReactions>
      <reaction id="synthesis" reversible="false">
        <listOfProducts>
          <speciesReference species="X" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <piecewise>
              <piece>
                <ci>height</ci>
                <apply>
                  <and/>
                  <apply>
                    <geq/>
                    <csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time">t</csymbol>
                    <ci>start</ci>
                  </apply>
                  <apply>
                    <lt/>
                    <csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time">t</csymbol>
                    <apply> <plus/> <ci>start</ci> <ci>width</ci> </apply>
                  </apply>
                </apply>
              </piece>
              <otherwise> <cn>0</cn> </otherwise>
            </piecewise>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="decay" reversible="false">
        <listOfReactants>
          <speciesReference species="X" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply> <times/> <ci>gamma</ci> <ci>X</ci> </apply>
          </math>
        </kineticLaw>
      </reaction>
    </listOfReactions>
  </model>
</sbml>
