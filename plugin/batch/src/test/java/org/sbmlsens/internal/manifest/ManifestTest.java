package org.sbmlsens.internal.manifest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sbmlsens.diagnostic.RefusalException;
import org.sbmlsens.study.Question;
import org.sbmlsens.study.Size;

class ManifestTest {
  private static final Map<String, String> INPUTS = Map.of("é.xml", "/data/in/é.xml");

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "file,time,step,paths\né.xml,2.5,0.1,10000",
        "\uFEFFFile,TIME,--Step,Paths\r\né.xml,2.5,0.1,10000\r\n",
        "file;time;step;paths\ré.xml;2,5;0,1;10.000\r",
        "sep=;\nfile;time;step;paths\né.xml;2.5;0.1;10\u00A0000",
        "file;time;step;paths\né.xml;2.5;0.1;10.000",
        "file\ttime\tstep\tpaths\né.xml\t2,5\t0,1\t1E+04",
        "Our \"models, May\n,,\n\n,time , file,step,paths,\n,,,\n, 2.5,./é.xml,0.1,\"10,000\",\n,,",
        "file,time,step,paths\nin\\e\u0301.XML,\"2,5\",\"0,1\",10000"
      })
  void readsWhatSpreadsheetsSave(String text) throws IOException {
    Question question = row(text).over(Question.at(9));

    assertEquals(List.of(2.5), question.times());
    assertEquals(Optional.of(Size.of(0.1)), question.step());
    assertEquals(Optional.of(10_000L), question.paths());
    assertEquals(List.of(), warnings);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void readsOtherEncodings(String charset) throws IOException {
    Manifest manifest = read("file,time\né.xml,3".getBytes(charset));

    assertEquals(List.of(3.0), manifest.match(INPUTS).get("é.xml").over(Question.at()).times());
  }

  @Test
  void aPointInTextSaysNothingOfTheSheetsDecimalMark() throws IOException {
    Question question = row("file;time;set\né.xml;1,5;k=2.5").over(Question.at());

    assertEquals(List.of(1.5), question.times());
    assertEquals(Map.of("k", 2.5), question.values());
  }

  @Test
  void aPointIsADecimalMarkWhereNothingSuggestsOtherwise() throws IOException {
    assertEquals(List.of(1.125), row("file,time\né.xml,1.125").over(Question.at()).times());
  }

  @Test
  void aNoBreakSpaceInANameIsASpace() throws IOException {
    Manifest manifest = read("file,time\na\u00A0b.xml,1".getBytes(UTF_8));

    assertEquals(Set.of("a b.xml"), manifest.match(Map.of("a b.xml", "/in/a b.xml")).keySet());
  }

  @Test
  void aRowReplacesTheFlagsThatItGives() throws IOException {
    Question given = Question.at(9).withParameters("z").withObservables("Z").withPaths(7);

    Question question =
        row("file,time,parameter,parameter,observe,precision\né.xml,1;2,a;b,c,,5%").over(given);

    assertEquals(List.of(1.0, 2.0), question.times());
    assertEquals(List.of("a", "b", "c"), question.parameters());
    assertEquals(List.of("Z"), question.observables());
    assertEquals(Optional.of(7L), question.paths());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "file,time\né.xml,soon",
        "file,time\né.xml,2,5",
        "file,time\né.xml,\"1,000\"",
        "file,time\né.xml,\"7,5\"",
        "file;time\né.xml;1.000",
        "file;time\né.xml;1.000,5",
        "file;time;step\nx.xml;2,5;0.05\né.xml;1.500;",
        "file\ttime\nx.xml\t2,5\né.xml\t1.500",
        "file,time,paths\né.xml,1.500,20.000",
        "file,time,paths\né.xml,\"1,500\",\"20,000\"",
        "file,time,paths\né.xml,\"1,234.5\",\"20,000\"",
        "file,time\né.xml,1\né.xml,2"
      })
  void refusesOnlyTheRowThatIsWrongOrAmbiguous(String text) throws IOException {
    Manifest.Row row = row(text);

    RefusalException refusal = assertThrows(RefusalException.class, () -> row.over(Question.at()));

    assertEquals("bad-manifest-row", refusal.diagnostic().code());
    assertTrue(refusal.getMessage().startsWith("Line " + text.lines().count() + " "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "a.xml,1", "file,time,time\n", "file,tme\n", "file,time\n\"a,1", "PK\3\4"})
  void refusesWhatIsNoManifest(String text) {
    assertThrows(RefusalException.class, () -> read(text.getBytes(UTF_8)));
  }

  @Test
  void warnsOfWhatItLeavesOutOrMayMisread() throws IOException {
    row("file,time,notes\né.xml,\"2,5\",x\nother.xml,1");

    assertEquals(
        List.of("manifest-unknown-column", "manifest-two-times", "manifest-row-unused"), warnings);
  }

  @Test
  void aRowThatNamesOneInputIsNotTakenForAnother() throws IOException {
    Manifest manifest = read("file,time\nm.xml,1".getBytes(UTF_8));

    assertEquals(
        Set.of("m.xml"),
        manifest.match(Map.of("m.xml", "/in/m.xml", "old/m.xml", "/in/old/m.xml")).keySet());
  }

  private Manifest.Row row(String text) throws IOException {
    return read(text.getBytes(UTF_8)).match(INPUTS).get("é.xml");
  }

  private Manifest read(byte[] bytes) throws IOException {
    Path file = Files.write(folder.resolve("manifest.csv"), bytes);
    return Manifest.read(file, warning -> warnings.add(warning.code()));
  }
}
