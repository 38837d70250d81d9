package org.sbmlsens.internal.paper;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Rewrites the figures in docs/paper.md. Run it from the project's root. */
public final class Regenerate {
  private static final Path PAGE = Path.of("docs", "paper.md");
  private static final Path PLOTS = Path.of("docs", "paper");

  private Regenerate() {}

  /** Takes no arguments. */
  public static void main(String[] args) throws IOException {
    Experiments experiments = new Experiments();
    GeneTables tables = new GeneTables(experiments);
    Page page =
        new Page(Files.readString(PAGE))
            .with("table 1", tables.finiteDifferences())
            .with("table 2", tables.girsanov())
            .with("table 3", tables.workToPrecision())
            .with("machine", machine())
            .with("variances", new VariancePlots(experiments, PLOTS).draw());
    Files.writeString(PAGE, page.text());
  }

  private static String machine() throws IOException {
    return "The seconds are those of a running JVM (Java %s) on %s cores of %s."
        .formatted(
            Runtime.version().feature(), Runtime.getRuntime().availableProcessors(), processor());
  }

  private static String processor() throws IOException {
    Path onLinux = Path.of("/proc/cpuinfo");
    String description = Files.isReadable(onLinux) ? Files.readString(onLinux) : "";
    return description
        .lines()
        .filter(line -> line.startsWith("model name"))
        .map(line -> line.substring(line.indexOf(':') + 1).strip())
        .findFirst()
        .orElse(System.getProperty("os.arch"));
  }
}
