package org.sbmlsens.internal.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sbmlsens.internal.importer.Sbml.assertRefused;

import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sbml.jsbml.ASTNode;
import org.sbml.jsbml.SBMLDocument;
import org.sbml.jsbml.SBMLReader;
import org.sbmlsens.internal.importer.Imported;
import org.sbmlsens.internal.importer.Samples;
import org.sbmlsens.internal.testmodels.TestModels;

/** A document that a host has read with JSBML means what its file means. */
class HostDocumentTest {
  private static final String QUEUE = TestModels.text("queue");

  private static SBMLDocument read(String text) throws XMLStreamException {
    return new SBMLReader().readSBMLFromString(text);
  }

  private static Imported load(SBMLDocument document) {
    return Imported.from(SbmlParser.flatten(document));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("org.sbmlsens.internal.importer.Samples#withTestModels")
  void givesTheSameChainAsTheFile(String text) throws XMLStreamException {
    assertEquals(Imported.from(text).chain(), load(read(text)).chain());
  }

  @Test
  void numbersKeepEveryDigit() throws XMLStreamException {
    SBMLDocument document = read(QUEUE);
    document.getModel().getParameter("service").setValue(1e-7 / 3);
    document.getModel().getReaction("arrive").getKineticLaw().setMath(new ASTNode(0.1 + 0.2));
    assertEquals(1e-7 / 3, load(document).observe("service"));
    assertEquals(0.1 + 0.2, load(document).observe("arrive"));
  }

  @Test
  void whatJsbmlSetAsideIsRefused() throws XMLStreamException {
    SBMLDocument unknown = read(QUEUE.replace("stoichiometry=", "stochiometry="));
    assertRefused("invalid-sbml", "stochiometry", () -> load(unknown));
    SBMLDocument misspelt = read(QUEUE.replace("listOfProducts", "listOfProduct"));
    assertRefused("invalid-sbml", "listOfProduct", () -> load(misspelt));
  }

  @Test
  void aHostMayLogEverything() {
    Logger formulas = Logger.getLogger(ASTNode.class);
    formulas.setLevel(Level.DEBUG);
    try {
      assertEquals(2, Imported.from(QUEUE).observe("arrive"));
      assertEquals(Level.DEBUG, formulas.getLevel());
    } finally {
      formulas.setLevel(null);
    }
  }

  @Test
  void manyThreadsMayReadAtOnce() {
    List<String> texts = Samples.withTestModels().toList();
    assertEquals(
        texts.stream().map(text -> Imported.from(text).chain()).toList(),
        texts.parallelStream().map(text -> Imported.from(text).chain()).toList());
  }
}
