package org.sbmlsens.internal.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sbmlsens.internal.cli.ExecutionBackend;
import org.sbmlsens.internal.testmodels.TestModels;

class ClusterTest {
  private static final Cluster CLUSTER =
      new Cluster(
          new SparkConf()
              .setMaster("local[2]")
              .set("spark.driver.host", "127.0.0.1")
              .set("spark.driver.bindAddress", "127.0.0.1")
              .set("spark.ui.enabled", "false"));

  private static final String COMPOSED =
      """
      <sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2"
          xmlns:comp="http://www.sbml.org/sbml/level3/version1/comp/version1" comp:required="true">
        <model id="top">
          <comp:listOfSubmodels><comp:submodel comp:id="a" comp:modelRef="q"/></comp:listOfSubmodels>
        </model>
        <comp:listOfExternalModelDefinitions>
          <comp:externalModelDefinition comp:id="q" comp:source="queue.xml" comp:modelRef="queue"/>
        </comp:listOfExternalModelDefinitions>
      </sbml>
      """;

  @TempDir Path folder;

  @AfterAll
  static void stop() {
    CLUSTER.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "girsanov"})
  void oneModelGivesTheLocalNumbers(String method) throws IOException {
    Path model = composed();
    String flags = "--time 5 --paths 2000 --seed 7 --format csv --method " + method;

    String local = execute(ExecutionBackend.LOCAL, 0, flags, "run", model);

    assertEquals(3, local.lines().count());
    assertEquals(local, execute(CLUSTER, 0, flags, "run", model));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--time steady --paths 200 --method cfd",
        "--time 5 --molecules-per-unit 1e14 --budget 60",
        "--time 5 --method lna",
        "--time 5 --paths 500 --method cfd-guided",
        "--time 30 --precision 10% --method cfd-joint",
        "--start-time 2 --time 5 --paths 500 --method cfd"
      })
  void otherQuestionsGiveTheLocalNumbers(String question) {
    Path model = TestModels.copy("queue", folder);
    String flags = question + " --seed 7 --format csv";

    String local = execute(ExecutionBackend.LOCAL, 0, flags, "run", model);

    assertEquals(3, local.lines().count());
    assertEquals(local, execute(CLUSTER, 0, flags, "run", model));
  }

  @Test
  void aBudgetEndsARunWhosePathsHaveNoEnd() {
    Path model = TestModels.copy("queue", folder);

    String json =
        execute(CLUSTER, 0, "--time 1e15 --no-limit --budget 0.5 --format json", "run", model);

    assertTrue(json.contains("budget-spent"), json);
  }

  @Test
  void aBatchGivesTheLocalFolder() throws IOException {
    Path in = composed().getParent();
    Files.writeString(in.resolve("broken.xml"), "<sbml");
    Path missing = folder.resolve("missing.xml");
    Path local = folder.resolve("local");
    Path spread = folder.resolve("spread");
    String flags = "--time 5 --paths 300 --seed 7 --jobs 1";

    execute(ExecutionBackend.LOCAL, 3, flags, "batch", in, missing, "--out", local);
    execute(CLUSTER, 3, flags, "batch", in, missing, "--out", spread);

    List<String> rows = Files.readAllLines(spread.resolve("sensitivities.csv"));
    assertEquals(5, rows.size());
    assertEquals(Files.readAllLines(local.resolve("sensitivities.csv")), rows);
    assertEquals(files(local), files(spread));
    assertTrue(
        execute(ExecutionBackend.LOCAL, 3, flags, "batch", in, missing, "--out", spread)
            .contains("2 ok, 0 partial, 2 refused, 0 failed (4 done before)"));
  }

  private Path composed() throws IOException {
    Path in = Files.createDirectory(folder.resolve("in"));
    TestModels.copy("queue", in);
    return Files.writeString(in.resolve("top.xml"), COMPOSED);
  }

  private static List<Path> files(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files.map(root::relativize).sorted().toList();
    }
  }

  private static String execute(
      ExecutionBackend backend, int exitCode, String flags, Object... command) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] arguments =
        Stream.concat(Stream.of(command).map(String::valueOf), Stream.of(flags.split(" ")))
            .toArray(String[]::new);
    assertEquals(exitCode, backend.execute(out, err, arguments), () -> err.toString(UTF_8));
    return out.toString(UTF_8);
  }
}
