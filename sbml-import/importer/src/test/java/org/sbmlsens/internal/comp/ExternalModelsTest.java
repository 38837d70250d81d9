package org.sbmlsens.internal.comp;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sbmlsens.internal.importer.Sbml.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sbml.jsbml.SBMLDocument;
import org.sbml.jsbml.SBMLReader;
import org.sbmlsens.internal.file.Neighbours;
import org.sbmlsens.internal.file.SbmlFile;
import org.sbmlsens.internal.file.SbmlParser;
import org.sbmlsens.internal.importer.Imported;
import org.sbmlsens.internal.importer.Sbml;
import org.sbmlsens.internal.testmodels.TestModels;

/** Only files in or under the model's own folder are opened. */
class ExternalModelsTest {
  private static final String QUEUE = TestModels.text("queue");

  @TempDir Path outside;
  private Path folder;

  @BeforeEach
  void makeTheModelsFolder() throws IOException {
    folder = Files.createDirectories(outside.resolve("model/parts")).getParent();
    Files.writeString(outside.resolve("queue.xml"), QUEUE);
  }

  private static String using(String source) {
    return Sbml.document(
        """
        <model id="main"><comp:listOfSubmodels>
          <comp:submodel comp:id="a" comp:modelRef="part"/>
        </comp:listOfSubmodels></model>
        <comp:listOfExternalModelDefinitions>
          <comp:externalModelDefinition comp:id="part" comp:source="%s"/>
        </comp:listOfExternalModelDefinitions>
        """
            .formatted(source));
  }

  private Path save(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Imported load(String source) throws IOException {
    return Imported.from(SbmlFile.read(save("main.xml", using(source))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "parts/my queue.xml",
        "parts/my%20queue.xml",
        "file:parts/my%20queue.xml",
        "parts\\my queue.xml",
        "./parts/../parts/my queue.xml"
      })
  void aSourceIsAPathOrARelativeUri(String source) throws IOException {
    Files.writeString(folder.resolve("parts/my queue.xml"), QUEUE, UTF_16);
    assertEquals(2, load(source).observe("a__arrive"));
  }

  @Test
  void eachFileLooksFromItsOwnFolder() throws IOException {
    save("queue.xml", QUEUE);
    save("parts/middle.xml", using("../queue.xml"));
    assertEquals(2, load("parts/middle.xml").observe("a__a__arrive"));
  }

  @Test
  void aHostsDocumentLooksBesideItsFile() throws IOException, XMLStreamException {
    save("queue.xml", QUEUE);
    SBMLDocument document = SBMLReader.read(save("main.xml", using("queue.xml")).toFile());
    assertEquals(2, Imported.from(SbmlParser.flatten(document)).observe("a__arrive"));
  }

  @Test
  void nothingElseIsEvenAskedFor() {
    Path queue = outside.resolve("queue.xml");
    List<String> asked = new ArrayList<>();
    Neighbours recorder =
        path -> {
          asked.add(path);
          return Optional.empty();
        };
    for (String source :
        List.of(
            "../queue.xml",
            "%2E%2E/queue.xml",
            "parts/../../queue.xml",
            queue.toString(),
            queue.toUri().toString(),
            "jar:" + queue.toUri() + "!/queue.xml",
            "urn:example:queue")) {
      SbmlFile file = SbmlFile.of("main.xml", using(source).getBytes(UTF_8), recorder);
      assertRefused("external-model-outside", "folder", () -> Imported.from(file));
    }
    assertEquals(List.of(), asked);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkDoesNotLeadOut() throws IOException {
    Files.createSymbolicLink(folder.resolve("link.xml"), outside.resolve("queue.xml"));
    assertRefused("external-model-missing", "link.xml", () -> load("link.xml"));
  }

  @Test
  void aFaultNamesTheFileThatHasIt() throws IOException {
    assertRefused("external-model-missing", "absent.xml", () -> load("absent.xml"));
    save("cut.xml", QUEUE.substring(0, 400));
    assertRefused("truncated-file", "cut.xml", () -> load("cut.xml"));
    assertRefused("comp-cycle", "main -> main", () -> load("main.xml"));
  }
}
