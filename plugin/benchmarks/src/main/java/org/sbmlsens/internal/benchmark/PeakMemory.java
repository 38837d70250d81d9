package org.sbmlsens.internal.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import org.sbmlsens.SbmlSens;
import org.sbmlsens.internal.testmodels.TestModels;
import org.sbmlsens.study.Question;

/** Prints the most memory that a run holds, at some number of paths and at ten times as many. */
public final class PeakMemory {
  private static final long PATHS = 100_000;

  private PeakMemory() {}

  /** Takes no arguments. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("sbmlsens");
    Path model = TestModels.copy("gene-expression", folder);
    double few = megabytes(model, PATHS);
    double many = megabytes(model, 10 * PATHS);
    Files.delete(model);
    Files.delete(folder);
    System.out.printf(
        Locale.ROOT, "%.1f MB, and %.1f MB at ten times the paths: %.2fx%n", few, many, many / few);
  }

  private static double megabytes(Path model, long paths) throws InterruptedException {
    Question question = Question.at(30).withParameters("theta").withPaths(paths).withSeed(1);
    CompletableFuture<?> run =
        CompletableFuture.supplyAsync(() -> SbmlSens.create().run(model, question));
    long peak = 0;
    while (!run.isDone()) {
      Thread.sleep(100);
      peak = Math.max(peak, liveBytes());
    }
    run.join();
    return peak / 1e6;
  }

  /** What a collection leaves. The heap's use a moment later holds the workers' new garbage too. */
  private static long liveBytes() {
    System.gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
        .sum();
  }
}
