package org.sbmlsens.internal.difference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.sbmlsens.internal.estimator.BranchingPlanner;
import org.sbmlsens.internal.guide.Guidance;
import org.sbmlsens.internal.guide.GuideBuilder;
import org.sbmlsens.internal.sampling.GuidedScore;
import org.sbmlsens.internal.sampling.RunContext;
import org.sbmlsens.internal.sampling.SampleStatistics;
import org.sbmlsens.internal.sampling.Score;
import org.sbmlsens.internal.statistics.Moments;
import org.sbmlsens.internal.statistics.StudentT;

/**
 * The guide of one parameter's pairs, at all its steps. The ODE plans the first, and where samples
 * show that its forks or windows cost more than they save, a simpler one takes over. Any guide has
 * mean zero and any leaf is an exact path, so a series can go on with another.
 */
final class GuideChoice {
  /** So many pairs show what a guide is worth. */
  private static final int TRIAL = 256;

  /** A simpler guide must seem to save this share of the work, since the forecast is rough. */
  private static final double LEAST_SAVING = 0.15;

  /** Forks are judged only by a variance with so many degrees of freedom. */
  private static final double LEAST_FREEDOM = 8;

  private final RunContext context;
  private Guidance guidance;

  /** A guided cell that has samples, and their variance in squared targets. */
  private record Need(int position, Score score, GuidedScore guided, Moments left, double target) {
    double variance() {
      return left.variance() / target / target;
    }
  }

  GuideChoice(RunContext context, Guidance first) {
    this.context = context;
    guidance = first;
  }

  Guidance guidance() {
    return guidance;
  }

  /** Looks at the samples of a series that has the present guide, and is to go on. */
  void reconsider(SampleStatistics tally, double[] targets) {
    List<Need> needs = new ArrayList<>();
    for (int at = 0; tally.count() >= TRIAL && at < guidance.cells().length; at++) {
      int cell = guidance.cells()[at];
      Score score = tally.score(0, cell);
      if (score != null && score.guided() != null && targets[cell] > 0) {
        needs.add(
            new Need(
                at,
                score,
                score.guided(),
                score.guided().fit().corrected(score.moments(), 0),
                targets[cell]));
      }
    }
    needs.stream()
        .max(Comparator.comparingDouble(Need::variance))
        .flatMap(most -> unforked(needs, most).or(() -> lean(needs, most)))
        .ifPresent(simpler -> guidance = simpler);
  }

  /** The ODE cannot see noise that comes from pairs parting early, and no late fork lowers that. */
  private Optional<Guidance> unforked(List<Need> needs, Need most) {
    boolean isNoiseWhatCounts =
        StudentT.NORMAL * StudentT.NORMAL * most.variance() > most.left().count();
    if (guidance.guide().branching().leaves() == 1
        || !isNoiseWhatCounts
        || most.left().effectiveCount() < LEAST_FREEDOM) {
      return Optional.empty();
    }
    Guidance unforked =
        BranchingPlanner.forUnforkedPairs(context, context.guidance().orElseThrow());
    return ifItSaves(
        unforked,
        needs,
        most,
        need ->
            need.guided().forks() == null
                ? Double.POSITIVE_INFINITY
                : need.variance() * need.guided().forks().factor());
  }

  private Optional<Guidance> lean(List<Need> needs, Need most) {
    GuideBuilder.Lean lean = context.limit().guides().lean(guidance);
    return ifItSaves(
        lean.guidance(),
        needs,
        most,
        need -> {
          double explained =
              Math.max(0, need.score().moments().variance() - need.left().variance());
          double loss = lean.losses()[need.position()];
          return need.variance()
              + (loss > 0 ? loss * explained / need.target() / need.target() : 0);
        });
  }

  private Optional<Guidance> ifItSaves(
      Guidance other, List<Need> needs, Need most, ToDoubleFunction<Need> variance) {
    GuideBuilder guides = context.limit().guides();
    double work =
        guides.cost(other.guide()) * needs.stream().mapToDouble(variance).max().orElseThrow();
    return work < (1 - LEAST_SAVING) * guides.cost(guidance.guide()) * most.variance()
        ? Optional.of(other)
        : Optional.empty();
  }
}
