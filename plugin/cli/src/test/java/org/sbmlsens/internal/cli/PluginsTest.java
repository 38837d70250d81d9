package org.sbmlsens.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sbmlsens.internal.format.JsonFormat;
import org.sbmlsens.internal.testmodels.TestModels;
import org.sbmlsens.spi.Coupling;
import org.sbmlsens.study.Sensitivity;

/** Builds a jar as another project would, and gives it to the command line. */
class PluginsTest {
  private static final String SOURCE =
      """
      import org.sbmlsens.spi.*;

      public class LowerFirst implements Coupling {
        public String name() { return "lower-first"; }

        public String description() { return "100% the same noise, lower path first"; }

        public void run(Pair pair, Simulator simulator) {
          if (simulator.name().equals("next-reaction")) {
            throw new IllegalStateException("the plugin broke");
          }
          simulator.run(pair.lower(), pair.noise(0));
          simulator.run(pair.upper(), pair.noise(0));
        }
      }
      """;

  @TempDir static Path folder;
  private static Plugins plugins;
  private static Path queue;

  @BeforeAll
  static void buildJar() throws IOException {
    Path source = Files.writeString(folder.resolve("LowerFirst.java"), SOURCE);
    assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, source.toString()));
    try (JarOutputStream jar =
        new JarOutputStream(Files.newOutputStream(folder.resolve("lower-first.jar")))) {
      jar.putNextEntry(new JarEntry("LowerFirst.class"));
      jar.write(Files.readAllBytes(folder.resolve("LowerFirst.class")));
      jar.putNextEntry(new JarEntry("META-INF/services/" + Coupling.class.getName()));
      jar.write("LowerFirst\n".getBytes(UTF_8));
    }
    plugins = new Plugins(List.of(folder.toFile()));
    queue = TestModels.copy("queue", folder);
  }

  @Test
  void itsMethodShowsInTheHelp() {
    for (String help : List.of("--help", "run --help")) {
      assertTrue(Outcome.with(plugins, help).results().matches("(?s).*lower-first +100% the.*"));
      assertFalse(Outcome.of(help).results().contains("lower-first"));
    }
  }

  /** Five standard errors: fewer than one false alarm in a million. */
  @Test
  void itsMethodRuns() {
    String flags = "--time 5 --parameter arrival --step 50% --paths 2000 --format json";
    String json = Outcome.with(plugins, "run", queue, flags, "--method lower-first").results();
    Sensitivity result = JsonFormat.read(json).results().get(0);
    assertEquals("lower-first", result.method());
    assertEquals((1 - Math.exp(-0.5)) / 0.1, result.sensitivity(), 5 * result.standardError());
  }

  @Test
  void itsFaultIsNotBlamedOnTheModel() {
    Outcome.with(plugins, "run", queue, "--time 1 --method lower-first --simulator next-reaction")
        .assertFails(ExitCode.FAULT, "the plugin broke");
  }

  @Test
  void aMissingJarIsNamed() {
    Plugins missing = new Plugins(List.of(folder.resolve("typo.jar").toFile()));
    Outcome.with(missing, "run", queue, "--time 1").assertFails(ExitCode.REFUSED, "typo.jar");
  }
}
