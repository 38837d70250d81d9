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
            .with("variances", new VariancePlots(experiments, PLOTS).draw());
    Files.writeString(PAGE, page.text());
  }
}
