package org.sbmlsens.internal.worker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sbmlsens.internal.folder.Outcome;
import org.sbmlsens.internal.testmodels.TestModels;
import org.sbmlsens.spi.Coupling;
import org.sbmlsens.spi.Pair;
import org.sbmlsens.spi.Simulator;
import org.sbmlsens.study.Question;

/** Real processes, in which a plugin does the worst that a model could. */
class WorkerPoolTest {
  @TempDir static Path folder;
  private static Path queue;
  private static WorkerPool pool;

  @BeforeAll
  static void start() throws IOException {
    queue = TestModels.copy("queue", folder);
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(
        services.resolve(Coupling.class.getName()),
        Stream.of(Hang.class, Recurse.class, Hoard.class, Die.class)
            .map(Class::getName)
            .collect(Collectors.joining("\n")));
    List<String> options = List.of("-Xmx96m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");
    List<String> plugins = List.of(folder.toUri().toString());
    pool = new WorkerPool(new Jvm(System.getProperty("java.class.path"), options, plugins), 2);
  }

  @AfterAll
  static void stop() {
    pool.close();
  }

  @ParameterizedTest
  @CsvSource({
    "recurse,internal-error,60",
    "hoard,out-of-memory,60",
    "die,crashed,60",
    "hang,hung,2"
  })
  void aModelTakesNoOtherWithIt(String method, String code, double budget) throws IOException {
    Outcome outcome = run(pool, queue, method, budget);

    assertEquals(Outcome.Status.FAILED, outcome.status());
    assertEquals(code, outcome.code(), outcome.message());
    assertEquals(Outcome.Status.OK, run(pool, queue, "girsanov", 60).status());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theBudgetHoldsForLoading() throws Exception {
    Path silent = folder.resolve("pipe.xml");
    assertEquals(0, new ProcessBuilder("mkfifo", silent.toString()).start().waitFor());

    assertEquals("loading-over-budget", run(pool, silent, "cfd", 0.01).code());
  }

  @Test
  void aWorkerThatCannotStartIsNotBlamedOnTheModel() {
    try (WorkerPool broken = new WorkerPool(new Jvm("nowhere", List.of(), List.of()))) {
      IOException failure = assertThrows(IOException.class, () -> run(broken, queue, "cfd", 60));
      assertTrue(failure.getMessage().contains("did not start"), failure.getMessage());
    }
  }

  private static Outcome run(WorkerPool on, Path file, String method, double budget)
      throws IOException {
    Question question =
        Question.at(5).withMethod(method).withPaths(200).withSeed(1).withBudget(budget);
    return on.run(new Assignment("m.xml", file.toUri(), question, false).onThreads(1)).outcome();
  }

  abstract static class Mischief implements Coupling {
    @Override
    public String name() {
      return getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    @Override
    public String description() {
      return "goes wrong";
    }
  }

  /** Ignores the budget. */
  public static final class Hang extends Mischief {
    @Override
    public void run(Pair pair, Simulator simulator) {
      while (true) {
        LockSupport.park();
      }
    }
  }

  /** Overflows the stack. */
  public static final class Recurse extends Mischief {
    @Override
    public void run(Pair pair, Simulator simulator) {
      run(pair, simulator);
    }
  }

  /** Fills the heap. */
  public static final class Hoard extends Mischief {
    @Override
    public void run(Pair pair, Simulator simulator) {
      List<byte[]> hoard = new ArrayList<>();
      while (true) {
        hoard.add(new byte[1 << 20]);
      }
    }
  }

  /** Ends the JVM. */
  public static final class Die extends Mischief {
    @Override
    public void run(Pair pair, Simulator simulator) {
      Runtime.getRuntime().halt(9);
    }
  }
}
