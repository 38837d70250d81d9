package org.sbmlsens.internal.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sbmlsens.internal.importer.Sbml.assertRefused;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sbmlsens.internal.importer.Imported;
import org.sbmlsens.internal.testmodels.TestModels;

/** However a model was saved, it is the same model, and its bytes can be written back. */
class SavedFormsTest {
  private static final String QUEUE =
      TestModels.text("queue").replace("mRNA", "ARN \u00e0 1 \u00b5M");

  @TempDir Path folder;

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  private static SbmlFile file(byte[] bytes) {
    return SbmlFile.of("model.xml", bytes, Neighbours.NONE);
  }

  private static void assertIsTheQueue(SbmlFile file) {
    assertEquals(Imported.from(QUEUE).chain(), Imported.from(file).chain());
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, UTF-8, true",
    "UTF-16LE, UTF-16, true",
    "UTF-16BE, UTF-16, true",
    "UTF-16LE, UTF-16, false",
    "UTF-16BE, UTF-16, false",
    "UTF-32LE, UTF-32, true",
    "ISO-8859-1, ISO-8859-1, false",
    "windows-1252, windows-1252, false",
    // An editor changed the encoding and left the declaration.
    "UTF-16LE, UTF-8, true",
    "UTF-8, UTF-16, false",
    "UTF-8, ISO-8859-1, true",
    "UTF-8, US-ASCII, false",
    "UTF-8, no-such-encoding, false",
    "ISO-8859-1, UTF-8, false"
  })
  void inAnyEncoding(String actual, String declared, boolean marked) {
    String text = (marked ? "\uFEFF" : "") + QUEUE.replace("UTF-8", declared);
    byte[] bytes = text.getBytes(Charset.forName(actual));
    SbmlFile file = file(bytes);
    assertIsTheQueue(file);
    assertArrayEquals(bytes, file.encode(file.text()));
  }

  @Test
  void aCharacterThatTheEncodingLacksBecomesAReference() {
    SbmlFile file = file(QUEUE.replace("UTF-8", "ISO-8859-1").getBytes(ISO_8859_1));
    assertEquals("\u00b5 &#949;", new String(file.encode("\u00b5 \u03b5"), ISO_8859_1));
  }

  static Stream<String> spellings() {
    return Stream.of(
        QUEUE.replace("\n", "\r\n"),
        QUEUE.replace("\n", "\r"),
        QUEUE.replace("\n", " "),
        "\n \n" + QUEUE,
        QUEUE.substring(QUEUE.indexOf("<sbml")),
        QUEUE.replace(">arrival<", ">\u00a0arrival\u00a0<"),
        QUEUE.replace('"', '\''),
        QUEUE.replace("\"true\"", "\"1\"").replace("\"false\"", "\" False \""),
        QUEUE.replace("\"0.1\"", "\" +1E-1 \""),
        QUEUE.replace(">arrival<", "> <![CDATA[arr]]>&#105;<!-- -->val <"),
        QUEUE.replaceAll(" xmlns=\"[^\"]*\"", ""),
        QUEUE
            .replaceAll("<(/?)(?!math|ci|apply|times|p\\b)(?=[a-z])", "<$1s:")
            .replace("<s:sbml xmlns=", "<s:sbml xmlns:s="),
        QUEUE
            .replaceAll("<(/?)(?=math|ci|apply|times)", "<$1m:")
            .replace("<m:math xmlns=", "<m:math xmlns:m="));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("spellings")
  void inAnySpelling(String text) {
    SbmlFile file = file(text.getBytes(UTF_8));
    assertIsTheQueue(file);
    assertEquals(text, file.text());
  }

  @Test
  void compressedAndUnderAnyName() throws IOException {
    byte[] packed = gzip(QUEUE.getBytes(UTF_16));
    SbmlFile file = SbmlFile.read(Files.write(folder.resolve("my model (2).TXT"), packed));
    assertIsTheQueue(file);
    assertTrue(file.isGzipped());
    assertArrayEquals(packed, file.bytes());
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR"})
  void inAnyLocale(String tag) {
    List<List<?>> expected = Imported.from(QUEUE).chain();
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      assertEquals(expected, Imported.from(QUEUE).chain());
      assertFalse(Imported.from(QUEUE).says("mixed-units"));
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "' ', empty-file, empty",
    "<!DOCTYPE html><html/>, not-sbml, HTML",
    "<sedML/>, not-sbml, <sedML>",
    "A -> B; k*A, not-sbml, other than XML",
    "PK\3\4rest, not-sbml, archive",
    "version https://git-lfs.github.com/spec/v1, not-sbml, git lfs pull",
    "<sbml level='3' version='2'/>, no-model, <model>",
    "<sbml level='4' version='1'/>, unsupported-level, Level 4",
    "<sbml level='3' version='2'><model></sbml>, malformed-xml, line 1"
  })
  void whatIsNoModelIsNamed(String text, String code, String words) {
    assertRefused(code, words, text);
  }

  @Test
  void aFileThatWasCutShortSaysSo() throws IOException {
    assertRefused("truncated-file", "line 11", QUEUE.substring(0, QUEUE.indexOf("</notes>")));
    byte[] packed = gzip(QUEUE.getBytes(UTF_8));
    assertRefused("bad-gzip", "truncated", () -> file(Arrays.copyOf(packed, packed.length / 2)));
    assertRefused("bad-encoding", "UTF-16", () -> file(Arrays.copyOf(QUEUE.getBytes(UTF_16), 99)));
  }

  @Test
  void aPathMustLeadToAFile() {
    assertRefused("file-not-found", "path", () -> SbmlFile.read(folder.resolve("absent.xml")));
    assertRefused("file-is-folder", "batch", () -> SbmlFile.read(folder));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<!DOCTYPE sbml SYSTEM 'URI'>",
        "<!DOCTYPE sbml [<!ENTITY e SYSTEM 'URI'>]>",
        "<!DOCTYPE sbml [<!ENTITY % p SYSTEM 'URI'> %p;]>",
        "<!DOCTYPE sbml [<!ENTITY e 'arrival'>]>"
      })
  void noDtdOrEntityIsFollowed(String doctype) throws IOException {
    // If this were read, in any of these ways, the refusal would be for its broken syntax.
    Path other = Files.writeString(folder.resolve("other.dtd"), "<broken");
    String declared = doctype.replace("URI", other.toUri().toString());
    String text = QUEUE.replace("<sbml ", declared + "<sbml ").replace(">arrival<", ">&e;<");
    assertRefused("doctype", "line 2", text);
  }

  @Test
  void noIncludeOrSchemaIsFollowed() throws IOException {
    Path other = Files.writeString(folder.resolve("other.xml"), "<broken");
    String links =
        """
        <xi:include xmlns:xi="http://www.w3.org/2001/XInclude" href="URI"
          xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="urn:x URI"/>
        """
            .replace("URI", other.toUri().toString());
    assertIsTheQueue(file(QUEUE.replace("<notes>", links + "<notes>").getBytes(UTF_8)));
  }
}
