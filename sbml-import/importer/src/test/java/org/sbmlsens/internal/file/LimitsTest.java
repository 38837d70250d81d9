package org.sbmlsens.internal.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sbmlsens.internal.importer.Sbml.assertRefused;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sbmlsens.internal.importer.Imported;
import org.sbmlsens.internal.markup.Document;
import org.sbmlsens.internal.testmodels.TestModels;

/** Models just within the limits load, and those past them are refused, in the tests' 1 GB heap. */
class LimitsTest {
  private static final String QUEUE = TestModels.text("queue");

  @TempDir Path folder;

  private static String withLaw(String math) {
    return QUEUE.replace("<ci>arrival</ci>", math);
  }

  private static String nested(int depth) {
    return withLaw("<apply><abs/>".repeat(depth) + "<cn>-3</cn>" + "</apply>".repeat(depth));
  }

  private static String each(int count, IntFunction<String> element) {
    return IntStream.range(0, count).mapToObj(element).collect(Collectors.joining());
  }

  private static String before(String tag, String text, String added) {
    return text.replace(tag, added + tag);
  }

  @Test
  void aFileIsMeasuredBeforeItIsRead() throws IOException {
    Path path = folder.resolve("large.xml");
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
      file.setLength(Limits.FILE_BYTES + 1L);
    }
    assertRefused("file-too-large", "MiB", () -> SbmlFile.read(path));
  }

  @Test
  void gzipIsUndoneOnlyUpToTheLimit() throws IOException {
    // Gzip files may be joined; these would unpack to 4 GiB.
    byte[] mebibyte = SavedFormsTest.gzip(new byte[1 << 20]);
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    for (int i = 0; i < 4096; i++) {
      joined.write(mebibyte);
    }
    assertRefused(
        "file-too-large", "MiB", () -> SbmlFile.of("m", joined.toByteArray(), Neighbours.NONE));
  }

  @Test
  void theLargestFileLoads() {
    // One Greek letter doubles the memory that Java takes for the text.
    byte[] head = (QUEUE + "<!-- \u03b5 -->").getBytes(UTF_8);
    byte[] bytes = Arrays.copyOf(head, Limits.FILE_BYTES);
    Arrays.fill(bytes, head.length, bytes.length, (byte) ' ');
    assertEquals(2, Imported.from(SbmlFile.of("m", bytes, Neighbours.NONE)).observe("arrival"));
  }

  @Test
  void nestingHasALimit() {
    assertEquals(3, Imported.from(nested(390)).observe("arrive"));
    assertRefused("formula-too-large", "arrive", nested(Document.MAX_DEPTH - 10));
    assertRefused("nested-too-deep", "1000", nested(200_000));
    String notes = "<b>".repeat(200_000) + "</b>".repeat(200_000);
    assertRefused("nested-too-deep", "line", before("</notes>", QUEUE, notes));
  }

  @Test
  void theNumberOfElementsHasALimit() {
    String sum = "<apply><plus/>" + "<pi/>".repeat(Document.MAX_ELEMENTS) + "</apply>";
    assertRefused("model-too-large", "1000000", withLaw(sum));
    String parameters = each(Limits.COMPONENTS, i -> "<parameter id='p" + i + "'/>");
    assertRefused("model-too-large", "400000", before("</listOfParameters>", QUEUE, parameters));
  }

  @Test
  void aLongChainOfRulesIsNotNesting() {
    int length = 5000;
    String parameters = each(length, i -> "<parameter id='p" + i + "' constant='false'/>");
    String rules =
        each(
            length,
            i ->
                "<assignmentRule variable='p%d'><math><ci>%s</ci></math></assignmentRule>"
                    .formatted(i, i + 1 < length ? "p" + (i + 1) : "arrival"));
    String text = before("</listOfParameters>", withLaw("<ci>p0</ci>"), parameters);
    text = before("<listOfReactions>", text, "<listOfRules>" + rules + "</listOfRules>");
    assertEquals(2, Imported.from(text.replace("reversible=\"false\"", "")).observe("arrive"));
  }

  @Test
  void tenThousandReactionsAreWellWithinThem() {
    String reaction =
        """
        <reaction id="r%1$d" reversible="true">
          <listOfProducts><speciesReference species="S%1$d" stoichiometry="1"/></listOfProducts>
          <kineticLaw><math><apply><minus/><ci>arrival</ci><ci>S%1$d</ci></apply></math></kineticLaw>
        </reaction>
        """;
    String species = "<species id='S%d' compartment='cell' initialAmount='7'/>";
    String text = before("</listOfSpecies>", QUEUE, each(10_000, species::formatted));
    text = before("</listOfReactions>", text, each(10_000, reaction::formatted));
    List<Double> propensities = Imported.from(text).propensities();
    assertEquals(List.of(2.0, 7.0), propensities.subList(20_000, propensities.size()));
  }
}
