package org.sbmlsens.internal.paper;

import static org.sbmlsens.internal.paper.Table.count;
import static org.sbmlsens.internal.paper.Table.decimal;

import java.util.List;
import java.util.Locale;
import org.sbmlsens.study.Question;
import org.sbmlsens.study.Sensitivities;
import org.sbmlsens.study.Sensitivity;
import org.sbmlsens.study.Size;

/** Tables 1 to 3, on the gene model, with the paper's figures beside ours. */
final class GeneTables {
  private static final String MODEL = "gene-expression";
  private static final Question QUESTION =
      Question.at(30).withObservables("P").withParameters("theta");

  /** A row as the paper prints it. In Table 1 it has an interval for each of the two steps. */
  private record Printed(String method, long paths, String firings, String... intervals) {}

  private static final List<Printed> TABLE_1 =
      List.of(
          new Printed("independent", 1_000, "8.4e6", "-276.2 ± 46.3", "-472.7 ± 237.3"),
          new Printed("crp", 1_000, "8.4e6", "-323.1 ± 18.4", "-321.0 ± 60.2"),
          new Printed("cfd", 1_000, "4.4e6", "-323.7 ± 8.7", "-333.8 ± 28.0"),
          new Printed("independent", 10_000, "8.4e7", "-324.8 ± 14.7", "-305.4 ± 74.3"),
          new Printed("crp", 10_000, "8.4e7", "-325.5 ± 5.8", "-328.6 ± 18.6"),
          new Printed("cfd", 10_000, "4.4e7", "-320.0 ± 2.8", "-316.6 ± 8.9"),
          new Printed("independent", 40_000, "3.4e8", "-322.7 ± 7.5", "-341.9 ± 37.3"),
          new Printed("crp", 40_000, "3.4e8", "-319.6 ± 2.9", "-310.6 ± 9.3"),
          new Printed("cfd", 40_000, "1.8e8", "-321.6 ± 1.4", "-317.8 ± 4.4"));

  private static final List<Printed> TABLE_2 =
      List.of(
          new Printed("girsanov", 1_000, "4.2e6", "-441.5 ± 156.5"),
          new Printed("girsanov", 10_000, "4.2e7", "-324.2 ± 49.2"),
          new Printed("girsanov", 40_000, "1.7e8", "-327.8 ± 25.1"));

  private static final List<Printed> TABLE_3 =
      List.of(
          new Printed("girsanov", 689_600, "2.9e9", "-312.1 ± 6.0"),
          new Printed("independent", 246_000, "2.1e9", "-319.3 ± 6.0"),
          new Printed("crp", 25_980, "2.2e8", "-316.7 ± 6.0"),
          new Printed("cfd", 4_580, "2.0e7", "-319.9 ± 6.0"));

  private final Experiments experiments;

  GeneTables(Experiments experiments) {
    this.experiments = experiments;
  }

  Table finiteDifferences() {
    Table table =
        new Table(
            "Method",
            "Pairs",
            "Step 1/20, paper",
            "ours",
            "Step 1/100, paper",
            "ours",
            "Firings, paper",
            "ours");
    for (Printed row : TABLE_1) {
      Question question = QUESTION.withPaths(row.paths());
      Sensitivities large = experiments.run(MODEL, question, row.method(), 1 / 20.0);
      Sensitivities small = experiments.run(MODEL, question, row.method(), 1 / 100.0);
      table.add(
          code(row.method()),
          count(row.paths()),
          row.intervals()[0],
          interval(large),
          row.intervals()[1],
          interval(small),
          row.firings(),
          firings((large.events() + small.events()) / 2));
    }
    return table;
  }

  Table girsanov() {
    Table table = new Table("Paths", "Estimate, paper", "ours", "Firings, paper", "ours");
    for (Printed row : TABLE_2) {
      Sensitivities ours =
          experiments.run(MODEL, QUESTION.withPaths(row.paths()).withMethod(row.method()));
      table.add(
          count(row.paths()),
          row.intervals()[0],
          interval(ours),
          row.firings(),
          firings(ours.events()));
    }
    return table;
  }

  Table workToPrecision() {
    Question question = QUESTION.withPrecision(Size.of(6));
    Table table =
        new Table(
            "Method",
            "Samples, paper",
            "ours",
            "Estimate, paper",
            "ours",
            "Firings, paper",
            "ours");
    for (Printed row : TABLE_3) {
      Sensitivities ours = experiments.run(MODEL, question, row.method(), 1 / 40.0);
      addWork(table, ours, count(row.paths()), row.intervals()[0], row.firings());
    }
    for (String method : List.of("girsanov-centered", "cfd-cv")) {
      addWork(table, experiments.run(MODEL, question, method, 1 / 40.0), "", "", "");
    }
    addWork(table, experiments.run(MODEL, question), "", "", "");
    return table;
  }

  private static void addWork(
      Table table, Sensitivities ours, String paths, String interval, String firings) {
    table.add(
        code(ours.settings().question().method()),
        paths,
        count(ours.paths()),
        interval,
        interval(ours),
        firings,
        firings(ours.events()));
  }

  private static String code(String method) {
    return "`" + method + "`";
  }

  private static String interval(Sensitivities answer) {
    Sensitivity result = answer.results().get(0);
    double halfWidth = (result.upper() - result.lower()) / 2;
    return decimal(result.sensitivity(), 1) + " ± " + decimal(halfWidth, 1);
  }

  private static String firings(long firings) {
    return String.format(Locale.ROOT, "%.1e", (double) firings).replaceFirst("\\+0?", "");
  }
}
