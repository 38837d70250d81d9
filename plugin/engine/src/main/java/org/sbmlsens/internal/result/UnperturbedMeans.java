package org.sbmlsens.internal.result;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.internal.estimator.ParameterEstimates;
import org.sbmlsens.internal.question.Statistic;
import org.sbmlsens.internal.sampling.PathScorer;
import org.sbmlsens.internal.sampling.Round;
import org.sbmlsens.internal.sampling.RunContext;
import org.sbmlsens.internal.sampling.SampleStatistics;
import org.sbmlsens.internal.sampling.Sampler;
import org.sbmlsens.internal.sampling.Series;
import org.sbmlsens.internal.statistics.Moments;
import org.sbmlsens.internal.statistics.StudentT;
import org.sbmlsens.study.Size;

/**
 * The observables of the model as it is. A centred pair has no such path, and its midpoint is far
 * off where the step spans a bend in the response. So a short series of unperturbed paths goes
 * along, and a series of pairs counts only in the cells where it agrees with them.
 */
public final class UnperturbedMeans {
  /** The standard errors by which two means must differ, even among many cells. */
  private static final double DISAGREEMENT = 3.5;

  /** What unperturbed paths may cost even beside few pairs, in about nanoseconds. */
  private static final double CHEAP = 2e7;

  private static final int MOST_CHEAP_PATHS = 4096;

  /** With fewer paths than this, nothing could be told from anything. */
  private static final int FEWEST_PATHS = 8;

  private static final double SHARE_OF_PRECISION = 0.2;

  private final RunContext context;
  private final Series series;

  /** Keeps its own books, so that these paths change no decision about the others. */
  private final Sampler sampler;

  public UnperturbedMeans(RunContext context) {
    this.context = context;
    series =
        context.series("unperturbed paths", new PathScorer(context.grid(), context.singlePath()));
    sampler = context.sampler().apart();
  }

  /** Extends the unperturbed paths to suit the longest series so far. */
  public void keepUp() {
    SampleStatistics fullest = context.sampler().fullest();
    if (fullest == null || fullest.isUnperturbed()) {
      return;
    }
    long pairs = fullest.count();
    double cheap =
        Math.min(
            Math.min(MOST_CHEAP_PATHS, 8.0 * pairs),
            CHEAP / context.sampler().cost(series.scorer()));
    // Joint pairs have a fine step, so their midpoint needs less watching.
    double share = fullest.isJoint() ? 1 / 8.0 : 1 / 2.0;
    double wanted = Math.max(cheap, Math.min(share * pairs, 8 * Math.sqrt((double) pairs)));
    SampleStatistics reference = reference();
    for (int cell = 0; reference != null && cell < context.grid().size(); cell++) {
      if (!agree(fullest, reference, cell)) {
        wanted = Math.max(wanted, Math.min(pairs / 2.0, enough(reference, cell)));
      }
    }
    if (wanted >= FEWEST_PATHS
        && pairs >= 2 * FEWEST_PATHS
        && wanted >= 2.0 * (reference == null ? 0 : reference.count())) {
      sampler.run(new Round().extend(series, (long) wanted));
    }
  }

  /**
   * Returns the paths after which a mean adds next to nothing to a normalized sensitivity's error.
   */
  private double enough(SampleStatistics reference, int cell) {
    Size precision = context.goal().precision();
    Moments own = reference.values(cell);
    if (precision == null
        || !precision.isPercent()
        || context.grid().statistic(cell).isNoise()
        || !(own.m2() > 0)) {
      return Double.POSITIVE_INFINITY;
    }
    double error = SHARE_OF_PRECISION * precision.at(Math.abs(own.mean())) / StudentT.NORMAL;
    return Math.max(MOST_CHEAP_PATHS, own.variance() / (error * error));
  }

  private @Nullable SampleStatistics reference() {
    return Stream.of(context.sampler().fullestUnperturbed(), series.tally())
        .filter(found -> found != null && found.count() >= FEWEST_PATHS)
        .max(Comparator.comparingLong(SampleStatistics::count))
        .orElse(null);
  }

  /**
   * Returns each cell's statistic, pooled over all series. With a mean of its own, a parameter that
   * needed few pairs would get a noisy normalized sensitivity, and a wrong rank.
   */
  double[] pooled(List<ParameterEstimates> found) {
    List<SampleStatistics> all =
        Stream.concat(
                Stream.ofNullable(context.sampler().fullest()),
                found.stream().flatMap(each -> Stream.ofNullable(each.tally())))
            .distinct()
            .toList();
    SampleStatistics reference = reference();
    double[] means = new double[context.grid().size()];
    Arrays.setAll(
        means,
        cell -> {
          Set<SampleStatistics> used = new LinkedHashSet<>(all);
          if (reference != null
              && used.removeIf(each -> !each.isUnperturbed() && !agree(each, reference, cell))) {
            used.add(reference);
          }
          return pooled(used, cell);
        });
    return means;
  }

  private double pooled(Set<SampleStatistics> used, int cell) {
    double mean = 0;
    long count = 0;
    for (SampleStatistics each : used) {
      double value = each.statistic(context.grid().statistic(cell), cell);
      if (Double.isFinite(value)) {
        count += each.count();
        mean += (value - mean) * ((double) each.count() / count);
      }
    }
    return count == 0 ? Double.NaN : mean;
  }

  private boolean agree(SampleStatistics pairs, SampleStatistics reference, int cell) {
    Moments own = reference.values(cell);
    double variance = pairs.statistic(Statistic.VAR, cell);
    if (pairs.leaves() > reference.leaves()
        && !(own.m2() > 0 && own.effectiveCount() >= FEWEST_PATHS)) {
      // Too few of the reference's paths vary to show their spread, which forks make look smaller.
      variance *= (double) pairs.leaves() / reference.leaves();
    }
    double share = 1.0 / own.count() + 1.0 / pairs.count();
    double gap = Math.abs(pairs.statistic(Statistic.MEAN, cell) - own.mean());
    double allowed =
        DISAGREEMENT * Math.sqrt(Math.max(variance, own.variance()) * share)
            + context.tolerance() * Math.abs(own.mean());
    boolean spreadsDiffer =
        context.grid().statistic(cell).isNoise()
            && Math.abs(variance - own.variance())
                > DISAGREEMENT * Math.sqrt(own.m4() / own.count() * share);
    return !(gap > allowed) && !spreadsDiffer;
  }
}
