package org.sbmlsens.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds docs/diagnostics.md against the sources of every module. */
class DiagnosticsPageTest {
  private static final Path ROOT = Path.of("../..");
  private static final String CODE = "([a-z][a-z0-9-]*)";
  private static final Pattern ROW =
      Pattern.compile("(?m)^\\| `" + CODE + "` \\| (?:error|warning|notice)[^|]*\\|.+\\|.+\\|$");

  /** A code is the first argument of what makes a diagnostic: a literal, or a file's constant. */
  private static final String MAKER = "\\b(?:RefusalException|warning|notice)\\(\\s*";

  private static final Pattern LITERAL = Pattern.compile(MAKER + '"' + CODE + "\",");
  private static final Pattern CONSTANT = Pattern.compile(MAKER + "([A-Z_]+),");

  private static final Set<String> USED = new TreeSet<>();
  private static final List<String> DOCUMENTED = new ArrayList<>();

  @BeforeAll
  static void read() throws IOException {
    DOCUMENTED.addAll(all(ROW, Files.readString(ROOT.resolve("docs/diagnostics.md"))));
    for (Path file : sources()) {
      String text = Files.readString(file);
      USED.addAll(all(LITERAL, text));
      for (String constant : all(CONSTANT, text)) {
        USED.addAll(all(Pattern.compile("\\b" + constant + " =\\s*\"" + CODE + '"'), text));
      }
    }
  }

  @Test
  void everyCodeHasARow() {
    assertEquals(List.of(), USED.stream().filter(code -> !DOCUMENTED.contains(code)).toList());
  }

  @Test
  void everyRowIsForACodeInUse() {
    assertEquals(List.of(), DOCUMENTED.stream().filter(code -> !USED.contains(code)).toList());
  }

  @Test
  void noCodeHasTwoRows() {
    assertEquals(DOCUMENTED.stream().distinct().toList(), DOCUMENTED);
  }

  private static List<Path> sources() throws IOException {
    List<Path> sources = new ArrayList<>();
    for (String part : List.of("sbml-import", "plugin")) {
      try (Stream<Path> files = Files.walk(ROOT.resolve(part))) {
        files
            .filter(file -> file.toString().replace('\\', '/').matches(".*/src/main/.*\\.java"))
            .forEach(sources::add);
      }
    }
    return sources;
  }

  private static List<String> all(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1)).toList();
  }
}
