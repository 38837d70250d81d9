<?xml version="1.0" encoding="UTF-8"?>
<!-- Annotated by sbmlsens 0.1.0 with made-up results. Every release must open it: never write it again. -->
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
  <model id="stored">
    <notes><p xmlns="http://www.w3.org/1999/xhtml">One species that decays.</p></notes>
    <annotation>
      <sens:analysis xmlns:sens="urn:sbmlsens:sensitivity:1" version="0.1.0" results="8" events="1125899906842624" seconds="0.125" added="annotation">
        <sens:source model="m &amp; m.xml" modelName="a&lt;b&gt; &amp; &quot;c&quot; 'd' ]]&gt; --&gt; &#9;&#13;&#10; é α 😀 &#133; &amp;amp;" sha256="00ff" digest="53e48493d0c720eb3a6e71c60d485ee609612bacb82f4202f45e48080a38e307" moleculesPerUnit="6.0E23"/>
        <sens:simulator kisaoID="KISAO:0000029" name="direct" kernel="vector"/>
        <sens:seed kisaoID="KISAO:0000488" value="-7"/>
        <sens:runs kisaoID="KISAO:0000498" value="64"/>
        <sens:flag name="time" value="0.001,30"/>
        <sens:flag name="parameter" value="k"/>
        <sens:flag name="parameter" value="decay.k"/>
        <sens:flag name="parameter" value="X"/>
        <sens:flag name="parameter" value="cell__k"/>
        <sens:flag name="observe" value="X &gt; 2"/>
        <sens:flag name="observe" value="X"/>
        <sens:flag name="set" value="k=0.25"/>
        <sens:flag name="method" value="auto"/>
        <sens:flag name="step" value="5%"/>
        <sens:flag name="seed" value="-7"/>
        <sens:diagnostic severity="warning" code="one" message="a&lt;b&gt; &amp; &quot;c&quot; 'd' ]]&gt; --&gt; &#9;&#13;&#10; é α 😀 &#133; &amp;amp;"/>
        <sens:diagnostic severity="notice" code="two" element="" message=""/>
        <sens:sensitivities parameter="cell__k" parameterName="a&lt;b&gt; &amp; &quot;c&quot; 'd' ]]&gt; --&gt; &#9;&#13;&#10; é α 😀 &#133; &amp;amp;" value="0.1">
          <sens:result observable="X &gt; 2" observableName="a&lt;b&gt; &amp; &quot;c&quot; 'd' ]]&gt; --&gt; &#9;&#13;&#10; é α 😀 &#133; &amp;amp;" time="0.001" sensitivity="0.30000000000000004" standardError="4.9E-324" lower="-0" upper="1.0E300" mean="2" normalized="-1.5" paths="1099511627776" step="0.005" status="ok" method="cfd" index="3"/>
          <sens:result observable="X" time="30" lower="-INF" upper="INF" paths="0" status="unresolved" method="girsanov" index="7"/>
        </sens:sensitivities>
      </sens:analysis>
    </annotation>
    <listOfCompartments>
      <compartment id="c" size="1" constant="true"/>
    </listOfCompartments>
    <listOfSpecies>
      <species id="X" compartment="c" initialAmount="2e1" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <annotation>
          <sens:sensitivities xmlns:sens="urn:sbmlsens:sensitivity:1" parameter="X" parameterName="a&lt;b&gt; &amp; &quot;c&quot; 'd' ]]&gt; --&gt; &#9;&#13;&#10; é α 😀 &#133; &amp;amp;" value="0.1" added="annotation end-tag">
            <sens:result observable="X &gt; 2" observableName="a&lt;b&gt; &amp; &quot;c&quot; 'd' ]]&gt; --&gt; &#9;&#13;&#10; é α 😀 &#133; &amp;amp;" time="0.001" sensitivity="0.30000000000000004" standardError="4.9E-324" lower="-0" upper="1.0E300" mean="2" normalized="-1.5" paths="1099511627776" step="0.005" status="ok" method="cfd" index="2"/>
            <sens:result observable="X" time="30" lower="-INF" upper="INF" paths="0" status="unresolved" method="girsanov" index="6"/>
          </sens:sensitivities>
        </annotation>
      </species>
    </listOfSpecies>
    <listOfParameters>
      <parameter id="k" value="0.10" constant="true">
        <annotation>
          <other xmlns="urn:example"/>
          <sens:sensitivities xmlns:sens="urn:sbmlsens:sensitivity:1" parameter="k" parameterName="a&lt;b&gt; &amp; &quot;c&quot; 'd' ]]&gt; --&gt; &#9;&#13;&#10; é α 😀 &#133; &amp;amp;" value="0.1">
            <sens:result observable="X &gt; 2" observableName="a&lt;b&gt; &amp; &quot;c&quot; 'd' ]]&gt; --&gt; &#9;&#13;&#10; é α 😀 &#133; &amp;amp;" time="0.001" sensitivity="0.30000000000000004" standardError="4.9E-324" lower="-0" upper="1.0E300" mean="2" normalized="-1.5" paths="1099511627776" step="0.005" status="ok" method="cfd" index="0"/>
            <sens:result observable="X" time="30" lower="-INF" upper="INF" paths="0" status="unresolved" method="girsanov" index="4"/>
          </sens:sensitivities>
        </annotation>
      </parameter>
    </listOfParameters>
    <listOfReactions>
      <reaction id="decay" reversible="false">
        <listOfReactants>
          <speciesReference species="X" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/><cn type="integer"> 2 </cn><ci> k </ci><ci> X </ci></apply>
          </math>
          <listOfLocalParameters>
            <localParameter id="k" value="0.1">
              <annotation>
                <sens:sensitivities xmlns:sens="urn:sbmlsens:sensitivity:1" parameter="decay.k" parameterName="a&lt;b&gt; &amp; &quot;c&quot; 'd' ]]&gt; --&gt; &#9;&#13;&#10; é α 😀 &#133; &amp;amp;" value="0.1" added="annotation end-tag">
                  <sens:result observable="X &gt; 2" observableName="a&lt;b&gt; &amp; &quot;c&quot; 'd' ]]&gt; --&gt; &#9;&#13;&#10; é α 😀 &#133; &amp;amp;" time="0.001" sensitivity="0.30000000000000004" standardError="4.9E-324" lower="-0" upper="1.0E300" mean="2" normalized="-1.5" paths="1099511627776" step="0.005" status="ok" method="cfd" index="1"/>
                  <sens:result observable="X" time="30" lower="-INF" upper="INF" paths="0" status="unresolved" method="girsanov" index="5"/>
                </sens:sensitivities>
              </annotation>
            </localParameter>
          </listOfLocalParameters>
        </kineticLaw>
      </reaction>
    </listOfReactions>
  </model>
</sbml>
