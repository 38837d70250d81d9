package org.sbmlsens.internal.estimation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sbmlsens.diagnostic.Diagnostic;

/** Says how the sampling went, and what to change if it went badly. */
final class Advice {
  /** With fewer firings in a path than this, nearly every path stays as it began. */
  private static final double FEW_FIRINGS = 0.05;

  /** With fewer samples than this, it is the length of a path that spent the budget. */
  private static final int FEW_SAMPLES = 100;

  /** The firings in a path for which a suggestion aims. */
  private static final double HANDY_FIRINGS = 1e5;

  private Advice() {}

  /**
   * Returns the warnings about the paths, and about a stop.
   *
   * @param state completes "stopped with ..."
   */
  static List<Diagnostic> on(Experiment experiment, String state) {
    Sampler sampler = experiment.sampler();
    Watch watch = sampler.watch();
    List<Diagnostic> advice = new ArrayList<>(sampler.warnings());
    if (sampler.isStopped() && watch.isCancelled()) {
      advice.add(
          Diagnostic.warning("cancelled", null, "The run was cancelled with " + state + "."));
    } else if (sampler.isStopped()) {
      advice.add(
          Diagnostic.warning(
              "budget-spent",
              null,
              "The budget of "
                  + Text.of(watch.budget())
                  + " s ran out with "
                  + state
                  + ". Raise --budget, or ask for less."));
    }
    Block.Unfinished path = sampler.unfinished();
    double horizon = experiment.grid().lastTime();
    double omega = experiment.plan().network().moleculesPerUnit();
    if (path != null && ranAway(sampler)) {
      advice.add(unfinished(path, horizon, omega));
    } else if (sampler.isStopped()
        && sampler.samples() < FEW_SAMPLES
        && sampler.firingsPerSample() > 10 * HANDY_FIRINGS) {
      advice.add(
          Diagnostic.warning(
              "long-paths",
              null,
              "A path takes about "
                  + Text.of(sampler.firingsPerSample())
                  + " firings, so only "
                  + sampler.samples()
                  + " were finished. "
                  + lighter(sampler.firingsPerSample(), horizon, omega)));
    } else if (horizon > 0
        && sampler.samples() >= FEW_SAMPLES
        && sampler.firingsPerSample() < FEW_FIRINGS) {
      advice.add(
          Diagnostic.warning(
              "few-firings",
              null,
              "Almost nothing fires: "
                  + sampler.firings()
                  + " firings in "
                  + sampler.samples()
                  + " samples. Try a later --time, such as "
                  + Text.of(1000 * horizon)
                  + ", or more molecules, such as --molecules-per-unit "
                  + powerOfTen(1000 * omega)
                  + "."));
    }
    return advice;
  }

  /** Whether the run was stopped in a path that was far longer than any other, or was the first. */
  static boolean ranAway(Sampler sampler) {
    Block.Unfinished path = sampler.unfinished();
    return path != null
        && (sampler.samples() == 0 || path.firings() > 1e5 + 1000 * sampler.firingsPerSample());
  }

  /** Returns a warning for each observable that has a cell whose mean is not finite. */
  static List<Diagnostic> onUndefined(Plan plan, IntPredicate isUndefined) {
    Grid grid = plan.grid();
    List<Diagnostic> warnings = new ArrayList<>();
    for (int observable = 0; observable < plan.observables().size(); observable++) {
      IntStream.range(grid.cell(observable, 0), grid.cell(observable + 1, 0))
          .filter(isUndefined)
          .findFirst()
          .ifPresent(cell -> warnings.add(undefined(plan, cell)));
    }
    return warnings;
  }

  private static Diagnostic undefined(Plan plan, int cell) {
    Grid grid = plan.grid();
    String observable = plan.observables().get(grid.observable(cell)).text();
    return Diagnostic.warning(
        "observable-not-finite",
        observable,
        "The observable "
            + observable
            + " is NaN or infinite on some path, first at time "
            + Text.of(grid.times().get(grid.time(cell)))
            + ", so it has no finite mean there. If a count can be zero, keep it out of divisors"
            + " and logarithms.");
  }

  private static Diagnostic unfinished(Block.Unfinished path, double horizon, double omega) {
    double firings = path.firings() * horizon / path.time();
    String remedy =
        firings > 10 * HANDY_FIRINGS && Double.isFinite(firings)
            ? "The model explodes, or is too large to simulate one firing at a time. "
                + lighter(firings, horizon, omega)
            : "Raise --budget, or try an earlier --time.";
    return Diagnostic.warning(
        "path-unfinished",
        null,
        "A path had only reached time "
            + Text.of(path.time())
            + " of "
            + Text.of(horizon)
            + " after "
            + path.firings()
            + " firings when the run was stopped. "
            + remedy);
  }

  private static String lighter(double firings, double horizon, double omega) {
    double share = HANDY_FIRINGS / firings;
    return "Try --time "
        + powerOfTen(share * horizon)
        + ", or fewer molecules, such as --molecules-per-unit "
        + powerOfTen(share * omega)
        + ".";
  }

  private static String powerOfTen(double number) {
    return Text.of(Math.pow(10, Math.rint(Math.log10(number))));
  }
}
