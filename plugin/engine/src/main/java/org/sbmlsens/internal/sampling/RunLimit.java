package org.sbmlsens.internal.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.diagnostic.Diagnostic;
import org.sbmlsens.diagnostic.RefusalException;
import org.sbmlsens.internal.ensemble.Ensemble;
import org.sbmlsens.internal.guide.Guidance;
import org.sbmlsens.internal.guide.GuideBuilder;
import org.sbmlsens.internal.guide.LeapForecast;
import org.sbmlsens.internal.ode.Limit;
import org.sbmlsens.internal.ode.LimitSolution;
import org.sbmlsens.internal.ode.OdeLimit;
import org.sbmlsens.internal.process.JumpProcess;
import org.sbmlsens.internal.question.Parameter;
import org.sbmlsens.internal.question.Plan;
import org.sbmlsens.internal.question.Text;

/** The limit of one run, and the guide that follows from it. Each is worked out at most once. */
public final class RunLimit {
  /** The share of the budget that is left which the limit may take ahead of sampling. */
  private static final double SHARE = 0.4;

  /** Paths with fewer firings are not worth a forecast of their leaps. */
  private static final double FEWEST_TO_LEAP = 300;

  private final Plan plan;
  private final Supplier<Limit> limit;
  private final RunControl control;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private double share = SHARE;
  private double leapsPerFiring = Double.NaN;
  private boolean isTried;
  private boolean isGuideTried;
  private final Map<Parameter, List<Limit.Break>> breaks = new HashMap<>();
  private @Nullable LimitSolution solution;
  private @Nullable GuideBuilder guides;
  private @Nullable Plan averaged;

  public RunLimit(Plan plan, Supplier<Limit> limit, RunControl control) {
    this.plan = plan;
    this.limit = limit;
    this.control = control;
  }

  /**
   * Solves the limit as the answer itself, with all of the budget. After a stop there is none.
   *
   * @throws RefusalException if it cannot be solved
   */
  public Optional<LimitSolution> solve(Limit.Noise noise) {
    try {
      solve(noise, control);
    } catch (RefusalException refusal) {
      if (!refusal.diagnostic().code().equals(Limit.STOPPED)) {
        throw refusal;
      }
      String cause = refusal.diagnostic().message();
      diagnostics.add(
          control.isCancelled()
              ? Diagnostic.warning("cancelled", null, "The run was cancelled. " + cause)
              : Diagnostic.warning(
                  "budget-spent",
                  null,
                  "The budget of " + Text.of(control.budget()) + " s ran out. " + cause));
    }
    return solution();
  }

  private void solve(Limit.Noise noise, BooleanSupplier stop) {
    isTried = true;
    solution = limit.get().solve(noise, stop);
    diagnostics.addAll(solution.diagnostics());
  }

  /** Sets the share of the budget that is left which the limit may take. */
  public void allow(double shareOfBudget) {
    share = shareOfBudget;
  }

  /** Solves the limit ahead of sampling. If that fails, a diagnostic says why. */
  public Optional<LimitSolution> solveBeforeSampling() {
    if (!isTried) {
      try {
        solve(Limit.Noise.WHERE_POSSIBLE, control.share(share));
      } catch (RefusalException refusal) {
        why(refusal)
            .ifPresent(
                why ->
                    diagnostics.add(
                        Diagnostic.warning("limit-failed", null, "The limit is left out. " + why)));
      }
    }
    return solution();
  }

  /** Returns the solution, if it has been asked for and was found. */
  public Optional<LimitSolution> solution() {
    return Optional.ofNullable(solution);
  }

  /** Hears which question about a finite time the paths answer in place of the steady state. */
  public void averageAs(Plan finite) {
    averaged = finite;
  }

  /** Returns the guide, unless the limit has no solution or there is nothing to guide. */
  public Optional<Guidance> guidance(Ensemble ensemble) {
    if (!isGuideTried && solution != null) {
      isGuideTried = true;
      try {
        guides =
            GuideBuilder.of(
                    averaged == null ? plan : averaged,
                    ensemble,
                    averaged == null ? limit.get() : new OdeLimit(averaged),
                    solution.values(),
                    () -> leapsPerFiring(ensemble),
                    control.share(SHARE))
                .orElse(null);
      } catch (RefusalException refusal) {
        why(refusal)
            .ifPresent(
                why ->
                    diagnostics.add(
                        Diagnostic.notice(
                            "guide-failed",
                            null,
                            "The paths have no guide, so more are needed. " + why)));
      }
    }
    return Optional.ofNullable(guides).map(GuideBuilder::plain);
  }

  /** Returns what makes guides for each use, once {@link #guidance} has found one. */
  public GuideBuilder guides() {
    return Objects.requireNonNull(guides);
  }

  /** Returns the forecast that the guide carries; infinite if there is no guide so far. */
  double leapsOfGuide() {
    return guides == null ? Double.POSITIVE_INFINITY : guides.plain().guide().leapsPerFiring();
  }

  /**
   * Returns the ODE's forecast of the leaps for each firing; infinite where none should be taken.
   */
  public double leapsPerFiring(Ensemble ensemble) {
    if (solution == null
        || plan.grid().lastTime() == 0
        || Double.isInfinite(plan.grid().lastTime())
        || firings(ensemble).orElse(0) < FEWEST_TO_LEAP) {
      return Double.POSITIVE_INFINITY;
    }
    if (Double.isNaN(leapsPerFiring)) {
      try {
        leapsPerFiring =
            LeapForecast.perFiring(
                plan, ensemble.process().orElseThrow(), limit.get(), control.share(SHARE));
      } catch (RefusalException unsolved) {
        leapsPerFiring = Double.POSITIVE_INFINITY;
      }
    }
    return leapsPerFiring;
  }

  /**
   * Returns the ODE's difference quotient in each cell; NaN if it cannot be solved at both values.
   */
  public double[] quotients(Parameter parameter, double lower, double upper) {
    double[] changes = changes(Map.of(parameter.index(), lower), Map.of(parameter.index(), upper));
    return Arrays.stream(changes).map(change -> change / (upper - lower)).toArray();
  }

  /**
   * Returns how each cell of the ODE changes between two sets of values, or NaN in the same way.
   */
  public double[] changes(Map<Integer, Double> from, Map<Integer, Double> to) {
    try {
      double[] before = limit.get().valuesAt(from, control);
      double[] after = limit.get().valuesAt(to, control);
      Arrays.setAll(after, cell -> after[cell] - before[cell]);
      return after;
    } catch (RefusalException unsolved) {
      return DoubleStream.generate(() -> Double.NaN).limit(plan.grid().size()).toArray();
    }
  }

  /** Returns the ODE's breaks as a parameter moves them; none if it has no solution. */
  public List<Limit.Break> breaks(Parameter parameter) {
    return solution == null ? List.of() : breaks.computeIfAbsent(parameter, this::findBreaks);
  }

  private List<Limit.Break> findBreaks(Parameter parameter) {
    try {
      return limit.get().breaks(parameter.index(), control);
    } catch (RefusalException unsolved) {
      return List.of();
    }
  }

  /** Returns the ODE's forecast of the firings in one path, of the jumps that are simulated. */
  public OptionalDouble firings(Ensemble ensemble) {
    Optional<JumpProcess> process = ensemble.process();
    if (solution == null || process.isEmpty()) {
      return OptionalDouble.empty();
    }
    Set<String> simulated = new HashSet<>();
    process.get().jumps().forEach(jump -> simulated.add(jump.reaction()));
    double sum = 0;
    for (int channel = 0; channel < solution.firings().length; channel++) {
      if (simulated.contains(plan.network().channels().get(channel).reaction())) {
        sum += solution.firings()[channel];
      }
    }
    // At a steady state the limit gives rates.
    sum *= averaged == null ? 1 : averaged.grid().lastTime();
    return Double.isFinite(sum) ? OptionalDouble.of(sum) : OptionalDouble.empty();
  }

  public List<Diagnostic> diagnostics() {
    return List.copyOf(diagnostics);
  }

  /** Returns the cause of a failure, unless it is that the whole run has ended. */
  private Optional<String> why(RefusalException refusal) {
    Diagnostic cause = refusal.diagnostic();
    if (!cause.code().equals(Limit.STOPPED)) {
      return Optional.of(cause.message());
    }
    return control.getAsBoolean()
        ? Optional.empty()
        : Optional.of(
            "The ODE took more than its share of the budget. Raise --budget, or use --method ode.");
  }
}
