package org.sbmlsens.internal.estimation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.sbmlsens.diagnostic.Diagnostic;
import org.sbmlsens.internal.statistics.Estimate;
import org.sbmlsens.study.Sensitivity;
import org.sbmlsens.study.Sensitivity.Status;

/** What a survey found, as the results and diagnostics that the user sees. */
final class Findings {
  private final Experiment experiment;
  private final List<Reading> readings = new ArrayList<>();
  private final List<Diagnostic> ofEstimators;

  /** For each cell, the observable's own statistic. */
  private final double[] means;

  /** By parameter, then cell. */
  private final List<List<Sensitivity>> results = new ArrayList<>();

  /** Takes the last reading of each parameter that reaches an observable. */
  Findings(
      Experiment experiment, String method, List<Reading> found, List<Diagnostic> ofEstimators) {
    this.experiment = experiment;
    this.ofEstimators = ofEstimators;
    List<Estimate> zeros = Collections.nCopies(experiment.grid().size(), Reading.ZERO);
    for (Parameter parameter : experiment.plan().parameters()) {
      readings.add(new Reading(parameter, method, zeros, null, Double.NaN, 0, 0));
    }
    found.forEach(reading -> readings.set(reading.parameter().index(), reading));
    means = pooledMeans(experiment, found);
    StoppingRule rule = new StoppingRule(experiment, found);
    // While one path runs away, the mean of those that came back is not to be trusted.
    boolean isInDoubt = Advice.ranAway(experiment.sampler());
    for (Reading reading : readings) {
      double[] targets = rule.targets(reading.parameter());
      List<Sensitivity> ofParameter = new ArrayList<>();
      for (int cell = 0; cell < targets.length; cell++) {
        Status status = rule.status(reading.estimates().get(cell), targets[cell]);
        ofParameter.add(
            result(reading, cell, status == Status.OK && isInDoubt ? Status.UNCONVERGED : status));
      }
      results.add(ofParameter);
    }
  }

  /**
   * Joins what all series say of the observables. With a mean of its own, a parameter that needed
   * few pairs would get a noisy normalized sensitivity, and a wrong rank.
   */
  private static double[] pooledMeans(Experiment experiment, List<Reading> found) {
    List<Tally> tallies =
        Stream.concat(
                Stream.ofNullable(experiment.sampler().fullest()),
                found.stream().flatMap(reading -> Stream.ofNullable(reading.tally())))
            .distinct()
            .toList();
    double[] means = new double[experiment.grid().size()];
    for (int cell = 0; cell < means.length; cell++) {
      double mean = 0;
      long count = 0;
      for (Tally tally : tallies) {
        double value = tally.statistic(experiment.grid().statistic(cell), cell);
        if (Double.isFinite(value)) {
          count += tally.count();
          mean += (value - mean) * ((double) tally.count() / count);
        }
      }
      means[cell] = count == 0 ? Double.NaN : mean;
    }
    return means;
  }

  /** Returns a reading for each parameter of the plan. */
  List<Reading> readings() {
    return readings;
  }

  Sensitivity result(Parameter parameter, int cell) {
    return results.get(parameter.index()).get(cell);
  }

  /** Returns the results by observable, then parameter, then time. */
  List<Sensitivity> results() {
    Grid grid = experiment.grid();
    List<Sensitivity> ordered = new ArrayList<>();
    for (int observable = 0; observable < grid.statistics().size(); observable++) {
      for (List<Sensitivity> ofParameter : results) {
        ordered.addAll(ofParameter.subList(grid.cell(observable, 0), grid.cell(observable + 1, 0)));
      }
    }
    return ordered;
  }

  private Sensitivity result(Reading reading, int cell, Status status) {
    Grid grid = experiment.grid();
    Observable observable = experiment.plan().observables().get(grid.observable(cell));
    Parameter parameter = reading.parameter();
    Estimate estimate = reading.estimates().get(cell);
    boolean isZero = status == Status.ZERO;
    double mean = estimate.isUndefined() ? Double.NaN : means[cell];
    // Adding zero turns a negative zero into a plain one.
    double value = estimate.isUndefined() ? Double.NaN : estimate.value() + 0.0;
    double normalized =
        isZero && experiment.sampler().samples() == 0 ? 0 : parameter.value() / mean * value + 0.0;
    double halfWidth = estimate.isResolved() ? estimate.halfWidth() : Double.NaN;
    return new Sensitivity(
        observable.text(),
        observable.name(),
        parameter.id(),
        parameter.name(),
        parameter.value(),
        grid.times().get(grid.time(cell)),
        value,
        estimate.isResolved() ? estimate.errors().total() : Double.NaN,
        value - halfWidth,
        value + halfWidth,
        mean,
        Double.isFinite(normalized) ? normalized : Double.NaN,
        estimate.samples(),
        isZero ? Double.NaN : reading.step(),
        status,
        reading.method());
  }

  List<Diagnostic> diagnostics() {
    List<Diagnostic> diagnostics = new ArrayList<>(ofEstimators);
    Grid grid = experiment.grid();
    diagnostics.addAll(
        Advice.onUndefined(
            experiment.plan(),
            cell ->
                readings.stream()
                    .anyMatch(reading -> reading.estimates().get(cell).isUndefined())));
    long unconverged = count(Status.UNCONVERGED);
    long unresolved = count(Status.UNRESOLVED);
    long all = (long) results.size() * grid.size();
    diagnostics.addAll(
        Advice.on(
            experiment,
            (unconverged + unresolved) + " of " + all + " results unconverged or unresolved"));
    if (unconverged > 0 && !experiment.sampler().isStopped()) {
      diagnostics.add(
          Diagnostic.warning(
              "precision-not-reached",
              null,
              unconverged
                  + " of "
                  + all
                  + " results miss the precision, which lies beyond "
                  + (experiment.goal().paths().isPresent() ? "the given --paths or " : "")
                  + "what rounding, integration and the step allow, or is a percentage of"
                  + " sensitivities that cannot be told from zero. Give a wider --precision, or"
                  + " an absolute one."));
    }
    return diagnostics;
  }

  private long count(Status status) {
    return results.stream()
        .flatMap(List::stream)
        .filter(result -> result.status() == status)
        .count();
  }
}
