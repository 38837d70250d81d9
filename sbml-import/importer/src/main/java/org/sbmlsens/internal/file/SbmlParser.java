package org.sbmlsens.internal.file;

import javax.xml.stream.XMLStreamException;
import org.sbml.jsbml.SBMLDocument;
import org.sbml.jsbml.SBMLReader;
import org.sbmlsens.diagnostic.RefusalException;

/** Turns a file, or a host's document, into a flat JSBML document. */
public final class SbmlParser {
  private SbmlParser() {}

  /** Reads a file. */
  public static synchronized SBMLDocument parse(SbmlFile file) {
    if (file.text().contains("<!DOCTYPE") || file.text().contains("<comp:submodel")) {
      throw new RefusalException("unsupported-package", null, "comp and DTDs are not supported.");
    }
    try {
      return new SBMLReader().readSBMLFromString(file.text().strip());
    } catch (XMLStreamException | RuntimeException e) {
      throw new RefusalException("not-sbml", null, "The file is not SBML: " + e.getMessage());
    }
  }

  /** Returns a flat document with the meaning of a host's, which is not changed. */
  public static SBMLDocument flatten(SBMLDocument hostDocument) {
    return hostDocument;
  }
}
