package org.sbmlsens.internal.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.sbmlsens.diagnostic.Diagnostic;
import org.sbmlsens.internal.difference.Stencil;
import org.sbmlsens.internal.question.Grid;
import org.sbmlsens.internal.question.Parameter;
import org.sbmlsens.internal.question.Text;
import org.sbmlsens.internal.sampling.RunContext;
import org.sbmlsens.study.Sensitivity;

/** Says where the chain and its limit part, and why a row has only the limit. */
public final class LimitDiagnostics {
  /** The share of an observable's largest scaled sensitivity from which a difference matters. */
  private static final double MATTERS = 0.05;

  /**
   * One wide interval in twenty misses by a wide margin, so an interval that has not converged is
   * stretched to about three standard errors.
   */
  private static final double STRETCH = 1.6;

  private static final String APPROXIMATION =
      " The limit ignores noise, so it is an approximation.";

  private LimitDiagnostics() {}

  /** Returns a notice for each observable with an interval that is far from the limit. */
  static List<Diagnostic> noiseMatters(RunContext context, List<List<Sensitivity>> byParameter) {
    Grid grid = context.grid();
    Map<Parameter, double[]> quotients = new HashMap<>();
    List<Diagnostic> notices = new ArrayList<>();
    for (int observable = 0; observable < grid.statistics().size(); observable++) {
      double largest = 0;
      for (Parameter parameter : context.plan().parameters()) {
        for (int time = 0; time < grid.times().size(); time++) {
          Sensitivity row = byParameter.get(parameter.index()).get(grid.cell(observable, time));
          double size = Math.abs(row.sensitivity()) * parameter.scale();
          largest = Double.isFinite(row.lower()) ? Math.max(largest, size) : largest;
        }
      }
      Map<Sensitivity, Double> gaps = new LinkedHashMap<>();
      for (Parameter parameter : context.plan().parameters()) {
        for (int cell = grid.cell(observable, 0); cell < grid.cell(observable + 1, 0); cell++) {
          Sensitivity row = byParameter.get(parameter.index()).get(cell);
          double gap = gap(row, row.limit()) * parameter.scale();
          if (gap > MATTERS * largest && context.question().step().isPresent()) {
            // The row is a quotient over the user's step, which differs from a derivative anyway.
            double quotient =
                quotients
                    .computeIfAbsent(parameter, unused -> quotients(context, parameter, row))[cell];
            gap = Math.min(gap, gap(row, quotient) * parameter.scale());
          }
          if (gap > MATTERS * largest && context.isRandom(cell)) {
            gaps.put(row, gap);
          }
        }
      }
      if (!gaps.isEmpty()) {
        notices.add(noiseMatters(gaps));
      }
    }
    return notices;
  }

  /** Returns how far a value lies outside a row's interval; NaN if either is missing. */
  private static double gap(Sensitivity row, double value) {
    double halfWidth = row.upper() - row.sensitivity();
    return row.paths() == 0
        ? 0
        : Math.abs(value - row.sensitivity())
            - halfWidth * (row.status() == Sensitivity.Status.OK ? 1 : STRETCH);
  }

  private static double[] quotients(RunContext context, Parameter parameter, Sensitivity row) {
    Stencil stencil = Stencil.fixed(parameter.value(), row.step(), context.question().difference());
    return context.limit().quotients(parameter, stencil.lower(), stencil.upper());
  }

  private static Diagnostic noiseMatters(Map<Sensitivity, Double> gaps) {
    List<Sensitivity> rows =
        gaps.keySet().stream().sorted(Comparator.comparing(gaps::get).reversed()).toList();
    Sensitivity worst = rows.get(0);
    List<String> others = rows.stream().map(Sensitivity::parameter).distinct().skip(1).toList();
    return Diagnostic.notice(
        "noise-matters",
        worst.observable(),
        "Noise changes how "
            + worst.observable()
            + " answers to "
            + worst.parameter()
            + (Double.isFinite(worst.time()) ? " at time " + Text.of(worst.time()) : "")
            + ": the sensitivity is "
            + Text.of(worst.sensitivity())
            + ", and "
            + Text.of(worst.limit())
            + " in the limit."
            + (others.isEmpty() ? "" : " They also differ for " + Text.of(others) + "."));
  }

  /** Returns the warning for a run in which too few paths would fit to be worth starting. */
  public static Diagnostic tooManyFirings(double firings, double seconds) {
    return Diagnostic.warning(
        "limit-only",
        null,
        "One path takes about "
            + String.format(Locale.ROOT, "%.0e", firings).replaceFirst("e\\+0?", "e")
            + " firings, so an exact answer would take at least "
            + duration(seconds)
            + ". Only the limit is given."
            + APPROXIMATION
            + " To sample the chain, raise --budget, or try an earlier --time or a smaller --molecules-per-unit.");
  }

  /** Returns the warnings for a run whose chain cannot be simulated. */
  public static List<Diagnostic> chainCannotRun(Diagnostic cause) {
    return List.of(
        Diagnostic.warning(cause.code(), cause.element(), cause.message()),
        Diagnostic.warning(
            "limit-only",
            null,
            "The model cannot be simulated one firing at a time ("
                + cause.code()
                + "), so only the limit is given."
                + APPROXIMATION));
  }

  /**
   * Returns the warning for parameters whose turn did not come.
   *
   * @param bound the share of the largest effects that a shared series keeps them under, or NaN
   */
  public static Diagnostic notSampled(List<String> ids, double bound, double seconds) {
    return Diagnostic.warning(
        "limit-only",
        null,
        "The budget went to the parameters that lead in the limit, and left no time for "
            + Text.of(ids)
            + ". Their rows have only the limit."
            + (bound < 1
                ? String.format(
                    Locale.ROOT,
                    " A pilot puts their effects under %.0f%% of the largest.",
                    Math.ceil(100 * bound))
                : "")
            + (Double.isFinite(seconds)
                ? " Sampling them would take about " + duration(seconds) + " more."
                : ""));
  }

  private static String duration(double seconds) {
    double[] lengths = {365.25 * 86_400, 86_400, 3600, 60};
    String[] units = {"years", "days", "hours", "minutes"};
    for (int i = 0; i < lengths.length; i++) {
      if (seconds >= 2 * lengths[i]) {
        return Text.of(Math.rint(seconds / lengths[i])) + " " + units[i];
      }
    }
    return Text.of(Math.ceil(seconds)) + " s";
  }
}
