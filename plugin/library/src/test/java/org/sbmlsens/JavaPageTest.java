package org.sbmlsens;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sbmlsens.internal.testmodels.TestModels;

/** Compiles and runs the examples in docs/java.md. */
class JavaPageTest {
  private static final Path PAGE = Path.of("../../docs/java.md");
  private static final Pattern EXAMPLE =
      Pattern.compile("```java\n(.*?public class (\\w+).*?)```", Pattern.DOTALL);

  @TempDir static Path folder;

  @BeforeAll
  static void compile() throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-cp", System.getProperty("java.class.path")));
    List<String> classes = new ArrayList<>();
    Matcher example = EXAMPLE.matcher(Files.readString(PAGE));
    while (example.find()) {
      classes.add(example.group(2));
      Path source = folder.resolve(example.group(2) + ".java");
      arguments.add(Files.writeString(source, example.group(1)).toString());
    }
    assertEquals(List.of("Sensitive", "Editor", "HalfShared", "Host"), classes);

    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, arguments.toArray(String[]::new));
    assertEquals(0, status, errors.toString(UTF_8));
  }

  @Test
  void namesThisVersion() throws IOException {
    assertTrue(Files.readString(PAGE).contains("<version>" + SbmlSens.version() + "</version>"));
  }

  @Test
  void theFirstExampleFindsThePapersDerivative() throws Exception {
    String line = output("Sensitive").lines().filter(l -> l.startsWith("theta ")).findAny().get();
    // The default half-width is 5%, so 15% is six standard errors.
    assertEquals(-318.073, Double.parseDouble(line.substring("theta ".length())), 48);
  }

  @Test
  void theEditorReadsItsAnnotationBack() throws Exception {
    String output = output("Editor");
    assertTrue(output.contains("parameter=theta") && output.contains("status=OK"), output);
  }

  @Test
  void theHostRunsItsOwnMethod() throws Exception {
    String output = output("Host");
    assertTrue(output.contains("status=OK, method=half-shared"), output);
  }

  private static String output(String example) throws Exception {
    String[] arguments = {TestModels.copy("gene-expression", folder).toString()};
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream console = System.out;
    System.setOut(new PrintStream(printed, true, UTF_8));
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, SbmlSens.class.getClassLoader())) {
      loader.loadClass(example).getMethod("main", String[].class).invoke(null, (Object) arguments);
    } finally {
      System.setOut(console);
    }
    return printed.toString(UTF_8);
  }
}
