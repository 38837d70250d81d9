package org.sbmlsens.internal.paper;

import static org.sbmlsens.internal.paper.Table.count;
import static org.sbmlsens.internal.paper.Table.decimal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sbmlsens.internal.page.LinePlot;
import org.sbmlsens.internal.page.LinePlot.Point;
import org.sbmlsens.internal.page.LinePlot.Scale;
import org.sbmlsens.study.Question;

/** The paper's plots of each estimator's variance over time, and the figures read from them. */
final class VariancePlots {
  /** Each method keeps its place, and so its colour, in every plot. */
  private static final List<String> METHODS =
      List.of("cfd", "crp", "independent", "girsanov", "crn");

  private static final List<String> COUPLED = METHODS.subList(0, 2);
  private static final int INTERVALS = 100;

  /** The derivative that a plot is about, with the paper's number of samples and its step. */
  private record Example(
      String model, String observable, String parameter, long paths, double step) {}

  private static final Example GENE = new Example("gene-expression", "P", "theta", 5_000, 0.025);
  private static final Example ARRIVAL = new Example("queue", "M", "arrival", 1_000, 0.01);
  private static final Example SERVICE = new Example("queue", "M", "service", 1_000, 0.01);
  private static final Example TOGGLE = new Example("toggle-switch", "X1", "alpha1", 10_000, 0.1);

  private record Curves(Map<String, List<Point>> byMethod) {
    List<Point> of(String method) {
      return Objects.requireNonNull(byMethod.get(method));
    }

    /** Returns the mean over the last fifth of the time, which is steadier than the last point. */
    double late(String method) {
      List<Point> curve = of(method);
      return curve.stream()
          .skip(curve.size() * 4L / 5)
          .mapToDouble(Point::y)
          .average()
          .orElseThrow();
    }

    double lateOverCfd(String method) {
      return late(method) / late("cfd");
    }

    /** Returns the last time at which the common reaction path has the smaller variance. */
    double crossing() {
      int last = of("cfd").size() - 1;
      while (last > 0 && of("cfd").get(last).y() < of("crp").get(last).y()) {
        last--;
      }
      return of("cfd").get(last).x();
    }
  }

  private final Experiments experiments;
  private final Path folder;

  VariancePlots(Experiments experiments, Path folder) {
    this.experiments = experiments;
    this.folder = folder;
  }

  /** Writes the plots, and returns what the paper says of them beside what ours show. */
  Table draw() throws IOException {
    Curves gene = plot("gene", GENE, 60, METHODS.subList(0, 4));
    plot("queue-arrival-early", ARRIVAL, 100, METHODS);
    Curves arrival = plot("queue-arrival", ARRIVAL, 10_000, METHODS);
    Curves service = plot("queue-service", SERVICE, 100, COUPLED);
    Curves toggleEarly = plot("toggle-early", TOGGLE, 7, COUPLED);
    Curves toggle = plot("toggle", TOGGLE, 40, COUPLED);

    Table table = new Table("Variance", "Paper", "Ours");
    table.add("Gene: `crp` over `cfd`", "6.5", decimal(gene.lateOverCfd("crp"), 1));
    table.add("Gene: `independent` over `cfd`", "52", decimal(gene.lateOverCfd("independent"), 0));
    table.add("Queue by arrival: `cfd`", "1", decimal(arrival.late("cfd"), 2));
    for (String method : List.of("independent", "crp", "crn")) {
      table.add("Queue by arrival: `" + method + "`", "400", decimal(arrival.late(method), 0));
    }
    table.add(
        "Queue by service: `crp` over `cfd`", "above 1", decimal(service.lateOverCfd("crp"), 1));
    table.add("Toggle: `crp` over `cfd`", "far above 1", decimal(toggle.lateOverCfd("crp"), 0));
    table.add(
        "Toggle: the time until which `crp` is lower", "5", decimal(toggleEarly.crossing(), 1));
    return table;
  }

  private Curves plot(String file, Example example, double end, List<String> methods)
      throws IOException {
    String title =
        "%s: %s by %s, %s samples"
            .formatted(
                example.model(), example.observable(), example.parameter(), count(example.paths()));
    Scale scale = methods.equals(COUPLED) ? Scale.LINEAR : Scale.LOGARITHMIC;
    LinePlot plot = new LinePlot(title, "time", "variance of the estimate", scale);
    Map<String, List<Point>> curves = new HashMap<>();
    for (String method : methods) {
      List<Point> curve = variances(example, end, method);
      curves.put(method, curve);
      plot.add(method, curve);
    }
    Files.writeString(folder.resolve(file + ".svg"), plot.svg());
    return new Curves(curves);
  }

  private List<Point> variances(Example example, double end, String method) {
    Question question =
        Question.at(end)
            .withIntervals(INTERVALS)
            .withObservables(example.observable())
            .withParameters(example.parameter())
            .withPaths(example.paths());
    return experiments.variances(example.model(), question, method, example.step()).stream()
        .map(row -> new Point(row.result().time(), row.variance() / example.paths()))
        .toList();
  }
}
